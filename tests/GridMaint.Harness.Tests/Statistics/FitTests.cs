using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;
using GridMaint.Tests.Reporting;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Statistics;

/// <summary>Toy solvers whose cost is their setting, on ten assets that cost 1 each to service.</summary>
public class FitTests : InWorkspace
{
    [SetUp]
    public void PublishATable()
    {
        Here.Solvers = [SolverKind.Of<Options>("toy", options => new ScriptedSolver((problem, _) => Service(problem, options.Cost)))];
        Here.Write("net/types.csv", "type,corrective_cost,failure_rate\nline,0,1\n");
        Here.Write("net/actions.csv", "type,action,cost,multiplier\nline,none,0,1\nline,service,1,0.5\n");
        Here.Write("net/sections.csv", "section,parent,customers,base_failure_rate\ntrunk,,1,0\n");
        Here.Write("net/equipment.csv", "id,section,type\n" + string.Concat(Enumerable.Range(0, 10).Select(id => $"e{id},trunk,line\n")));

        (string Limit, int A, int B)[] means = [("9.5", 4, 5), ("9", 4, 5), ("8.5", 8, 5), ("8", 10, 7)];
        var rows = from row in means
                   from rate in new[] { "0", "0.1" }
                   select $"net,1,{row.Limit},{rate},a,{row.A}\nnet,1,{row.Limit},{rate},b,{row.B}\n";
        Here.Write("p.csv", "network,horizon,fec_limit,interest_rate,solver,mean\n" + string.Concat(rows));
        Here.Write("study.yaml", """
            runs: 1
            solvers: [{ solver: toy, label: a, cost: [4, 7] }, { solver: toy, label: b, cost: [5, 6] }]
            grids: { network: net, horizon: 1, fec_limit: [9.5, 9, 8.5, 8], interest_rate: [0, 10%] }
            published: p.csv
            fit: { where: { fec_limit: [9.5, 8.5] } }
            figures: { draw: [] }

            """);
    }

    [Test]
    public void Each_solver_takes_the_variant_nearest_its_column_with_and_without_each_pair_of_rows()
    {
        Here.Run().Expect(0);

        // Against 4 and 8, a cost of 4 is 0% and 50% away, and one of 7 is 75% and 12.5% away.
        Assert.That(Here.Read("results/study/fit.csv"), Is.EqualTo("""
            solver,layout,held_out,variant,mean_distance_percent
            a,,,a[cost=4],25
            b,,,b[cost=5],0
            a,,"net, HP 1, FEC 9.50",a[cost=7],12.5
            b,,"net, HP 1, FEC 9.50",b[cost=5],0
            a,,"net, HP 1, FEC 9.00",a[cost=4],25
            b,,"net, HP 1, FEC 9.00",b[cost=5],0
            a,,"net, HP 1, FEC 8.50",a[cost=4],0
            b,,"net, HP 1, FEC 8.50",b[cost=5],0
            a,,"net, HP 1, FEC 8.00",a[cost=4],25
            b,,"net, HP 1, FEC 8.00",b[cost=5],0

            """));
    }

    [Test]
    public void The_verdict_leads_with_distance_winners_and_the_deciding_choice()
    {
        Here.Edit("study.yaml", "9, 8.5, 8]", "9, 8.5]");

        var said = Here.Run().Expect(0).Out.Split('\n');

        // With a at 4, a wins everywhere, as published at 9.5 and 9. Held out, 9.5 gets a at 7 and is lost too.
        Assert.That(Here.Rows("winners.csv").Single().Values, Is.EqualTo(new[] { "", "6", "4", "6", "2", "", "" }));
        var winners = said.Single(line => line.StartsWith("Winners", StringComparison.Ordinal));
        Assert.That(said, Has.One.Match("^Fit .*25.00% for a and 0.00% for b"));
        Assert.That(winners, Does.Contain("in 4 of 6 by mean cost").And.Contain("calibrated").And.Not.Contain("2 of 6"));
        Assert.That(winners, Does.Contain("most on a cost").And.Contain("4 with 4 and 2 with 7"));
        Assert.That(Here.PageText(), Does.Contain(winners["Winners".Length..].Trim()));
    }

    [TestCase("published: p.csv", "")]
    [TestCase("cost: [4, 7] }, { solver: toy, label: b, cost: [5, 6]", "cost: 4")]
    public void A_fit_without_a_published_column_or_a_sweep_is_refused(string old, string replacement)
    {
        Here.Edit("study.yaml", old, replacement);
        Assert.That(Here.Run().Expect(2).Error, Does.Contain("study.yaml:5: error: There is nothing to fit"));
    }

    private static Solution Service(Problem problem, int assets)
    {
        var plan = new Plan(problem.Network.Assets.Count, problem.Horizon);
        for (var asset = 0; asset < assets; asset++)
            plan[asset, 1] = 1;
        return new Solution(plan);
    }

    private sealed record Options : SolverOptions
    {
        public int Cost { get; init; }
    }
}
