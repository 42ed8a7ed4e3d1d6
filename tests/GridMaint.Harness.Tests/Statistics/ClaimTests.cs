using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Solvers;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Statistics;

/// <summary>
/// Claims on solvers whose costs are set by hand: under a slack limit, each of ten equal assets that is serviced adds 1
/// to the optimum of 10, or of 20 on the network "dear".
/// </summary>
public class ClaimTests : InWorkspace
{
    [SetUp]
    public void UseWastefulSolvers()
    {
        Here.Solvers = [.. SolverCatalog.All, SolverKind.Of<Options>("toy", options => new ScriptedSolver((problem, _) => Waste(problem, options)))];
        Here.Write("net/types.csv", "type,corrective_cost,failure_rate\nline,1,1\n");
        Here.Write("dear.csv", "type,corrective_cost,failure_rate\nline,2,1\n");
        Here.Write("net/actions.csv", "type,action,cost,multiplier\nline,none,0,1\nline,service,1,1\n");
        Here.Write("net/equipment.csv", "id,section,type\n" + string.Concat(Enumerable.Range(0, 10).Select(asset => $"a{asset},trunk,line\n")));
    }

    [Test]
    public void Readings_cross_both_sweeps_and_the_layouts_and_the_deciding_choice_is_named()
    {
        const string Layouts = "[{ folder: net, layout: x }, { name: dear, folder: net, types: dear.csv, layout: y }]";

        Run("idle: [false, true], waste: [1, 5]", "waste: [2, 3, 4]", "better: a, than: b", Layouts);

        Assert.That(Here.Read("results/study/claims.csv"), Does.StartWith(
            "claim,finding,readings,readings_supported,readings_contradicted,deciding_choice,")
            .And.Contain("\nMine.,inconclusive,24,12,12,a.waste,a,b,48,24,24,0,0,24,24,,,,24,24,,\n"));
        var supported = Here.Rows("readings.csv").Where(reading => reading["finding"] == "supported");
        Assert.That(supported.Select(reading => reading["first"]), Has.Exactly(12).EndsWith("waste=1]"));
    }

    [Test]
    public void Agreement_with_a_published_column_is_as_worked_by_hand()
    {
        // At these limits 1, 2 and 4 assets must be serviced, which halves their rate: optima of 1, 2 and 4.
        Here.Write("net/types.csv", "type,corrective_cost,failure_rate\nline,0,1\n");
        Here.Write("net/actions.csv", "type,action,cost,multiplier\nline,none,0,1\nline,service,1,0.5\n");
        Here.Write("net/sections.csv", "section,parent,customers,base_failure_rate\ntrunk,,1,0\n");
        (double Limit, int A, int B)[] published = [(9.5, 4, 8), (9, 10, 5), (8, 5, 6), (10, 1, 1)];
        Here.Write("p.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\n" + string.Concat(
            published.Select(row => FormattableString.Invariant($"net,1,{row.Limit},0,a,,{row.A}\nnet,1,{row.Limit},0,b,,{row.B}\n"))));
        Here.Write("study.yaml", """
            solvers: [{ solver: toy, label: a, waste: 5 }, { solver: toy, label: b, waste: 6 }, exact]
            grids: { network: net, horizon: 1, fec_limit: [9.5, 9, 8, 10], interest_rate: 0 }
            published: p.csv
            figures: { draw: [] }
            """);

        Here.Run().Expect(0);

        // Ours against published: +25%, -50% and 0%. Gaps: 400, 150 and 25 against 300, 400 and 25, whose r is 0.5619.
        var agreement = Here.Rows("agreement.csv")[0];
        Assert.That(agreement.Values.Skip(1).Select(Number), Is.EqualTo(new[] { 3, 25, -25.0 / 3, 0.5619 }).Within(1e-4));
        Assert.That(WinnerCount.Of(Summary().Rows, CostStatistic.Mean), Is.EqualTo(new WinnerCount(Rows: 3, Same: 2, Tied: 0)));
    }

    private static Solution Waste(Problem problem, Options options)
    {
        var plan = new Plan(problem.Network.Assets.Count, problem.Horizon);
        for (var asset = 0; asset < Math.Min(options.Waste, plan.AssetCount); asset++)
            plan[asset, 1] = 1;
        return new Solution(plan);
    }

    private ExperimentSummary Summary()
    {
        var manifest = ManifestReader.Read(Here["study.yaml"], Commands.Host.CatalogueOf(Here.Solvers));
        var store = new RunStore(Here["results/study/store"]);
        return new(manifest, RunTask.AllOf(manifest).ConvertAll(store.Find), store.PlanOf);
    }

    private void Run(string first, string second, string claim, string networks = "net")
    {
        Here.Write("study.yaml", $$"""
            runs: 5
            solvers: [{ solver: toy, label: a, {{first}} }, { solver: toy, label: b, {{second}} }, exact]
            grids: { network: {{networks}}, horizon: 1, fec_limit: [50, 60], interest_rate: 0 }
            claims: { text: Mine., {{claim}} }
            figures: { draw: [] }
            """);
        Here.Run().Expect(0);
    }

    private sealed record Options : SolverOptions
    {
        public int Waste { get; init; }

        /// <summary>Changes nothing.</summary>
        public bool Idle { get; init; }
    }
}
