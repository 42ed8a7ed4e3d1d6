using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Running;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class SweepTests : InWorkspace
{
    public enum Pace
    {
        Slow,
        VeryFast,
    }

    [Test]
    public void Lists_make_a_solver_for_each_combination_in_the_order_written()
    {
        Here.Study = Here.Study with { Solvers = "[{ solver: bps, label: b, shake_size: [2, 3], window: 9, cooling_rate: [0.90, 95%] }]" };

        var solvers = Workspace.ReadManifest(Here["study.yaml"]).Solvers;

        Assert.That(solvers.Select(solver => solver.Label), Is.EqualTo(new[]
        {
            "b[shake_size=2,cooling_rate=0.9]", "b[shake_size=2,cooling_rate=0.95]", "b[shake_size=3,cooling_rate=0.9]", "b[shake_size=3,cooling_rate=0.95]",
        }));
        Assert.That(solvers[2].Options, Is.EqualTo(new Solvers.Bps.BpsOptions { ShakeSize = 3, Window = 9, CoolingRate = 0.9 }));
    }

    [Test]
    public void A_name_a_boolean_and_text_reach_the_solver_and_its_store_key()
    {
        var seen = new System.Collections.Concurrent.ConcurrentBag<string>();
        Here.Solvers = [SolverKind.Of<Options>("toy", options =>
        {
            seen.Add($"{options.Pace} {options.IsLoud} {options.Motto}");
            return new ScriptedSolver(ScriptedSolver.Wasteful);
        })];
        Here.Study = Here.Study with { Solvers = "[{ solver: toy, pace: [slow, Very Fast], is_loud: [true, no], motto: 'a, b' }]", Runs = "1", OtherKeys = "seeds: 1" };

        Here.Run().Expect(0);

        Assert.That(seen.Distinct(), Is.SupersetOf(new[] { "Slow True a, b", "Slow False a, b", "VeryFast True a, b", "VeryFast False a, b" }));
        Assert.That(Here.Rows("runs.csv").Select(run => run["solver"]), Does.Contain("toy[pace=very-fast,is_loud=false]"));
        Assert.That(Here.StoreFiles, Has.Length.EqualTo(8));
        Assert.That(ManifestSchema.Build(Commands.Host.CatalogueOf(Here.Solvers)), Does.Contain("very-fast"));
    }

    [TestCase("cooling_rate: [0.9, 0.90]", "repeats a value")]
    [TestCase("cooling_rate: [0,9]", "Write 0.9 for one number")]
    [TestCase("cooling_rate: []", "Give at least one")]
    [TestCase("cooling_rate: slow", "not a finite number")]
    [TestCase("window: [2, 3, 4, 5, 6], shake_size: [1, 2, 3, 4, 5], pair_sample: [1, 2, 3, 4, 5]", "more than the limit of 100 solvers")]
    [TestCase("label: agh, window: [2, 3]", "Two solvers have the label 'agh'")]
    public void A_bad_sweep_is_refused(string parameters, string message)
    {
        Here.Study = Here.Study with { Solvers = $"[agh, {{ solver: bps, {parameters} }}, exact]" };

        Assert.That(Here.Run().Expect(2).Error, Does.Contain("study.yaml:3: error").And.Contain(message));
    }

    [Test]
    public void One_budget_goes_to_every_heuristic_that_sets_none()
    {
        Here.Write("study.yaml", """
            runs: 3
            max_evaluations: 1000
            solvers: [agh, { solver: bps, max_evaluations: 77 }, exact]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            figures: { draw: [] }
            """);

        var manifest = Workspace.ReadManifest(Here["study.yaml"]);

        Assert.That(manifest.Solvers.Select(solver => solver.MaxEvaluations), Is.EqualTo(new long?[] { 1000, 77, null }));
        Here.Run().Expect(0);
        Assert.That(Here.Read("results/study/table.md"), Does.Contain("stops after 1,000 evaluations, except bps (77)."));
    }

    [Test]
    public void A_published_row_stands_for_every_variant()
    {
        Here.Study = Here.Study with { Solvers = "[agh, { solver: bps, window: [2, 3] }, exact]", OtherKeys = "published: p.csv" };
        Here.Write("p.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\nnet,3,0.3,0.1,bps,20,\n");

        Here.Run("--check").Expect(0);

        Assert.That(Here.Rows("comparison.csv").Select(row => row["solver"]), Is.EqualTo(new[] { "bps[window=2]", "bps[window=3]" }));
    }

    [Test]
    public void A_filter_that_names_a_network_takes_all_its_layouts()
    {
        var claim = Workspace.ReadManifest("readings").Claims[^1];

        Assert.That(claim.Scenarios.Select(scenario => scenario.Network.Name).Distinct(), Is.EqualTo(new[] { "case-ii", "case-ii-a", "case-ii-b" }));
    }

    [Test]
    public void Solve_repeats_a_swept_run_with_set()
    {
        Here.Study = Here.Study with { Solvers = "[{ solver: agh, generations: 0, population: [2, 3], local_search_rate: 0 }]" };
        Here.Run().Expect(0);
        var runs = Here.Rows("runs.csv").FindAll(run => run["solver"] == "agh[population=2]");

        var repeated = runs.Select(run => System.Text.Json.Nodes.JsonNode.Parse(Here.Cli(
            "solve", Here["net"], "--horizon", "3", "--fec-limit", run["fec_limit"], "--interest-rate", "0.1", "--json", "--solver", "agh",
            "--seed", run["seed"], "--set", "generations=0", "--set", "population=2", "--set", "local_search_rate=0").Expect(0).Out));

        Assert.That(repeated.Select(answer => (double)answer["cost"]), Is.EqualTo(runs.Select(run => Number(run["cost"]))));
        Assert.That(runs.Select(run => run["cost"]).Distinct().Count(), Is.GreaterThan(2), "With default settings every run would be optimal.");
    }

    [TestCase("gpa=1", "Did you mean 'gap'?")]
    [TestCase("gap", "Write KEY=VALUE")]
    [TestCase("work_limit=-1", "outside its limits")]
    public void A_bad_setting_is_refused(string setting, string advice) => Assert.That(
        Here.Cli("solve", Here["net"], "--horizon", "3", "--fec-limit", "1", "--interest-rate", "0", "--set", setting).Expect(2).Error,
        Does.Contain(advice));

    [Test]
    public void A_deterministic_heuristic_runs_once_and_is_still_compared()
    {
        Here.Solvers = [.. SolverCatalog.All, ScriptedSolver.Named("fixed", ScriptedSolver.Wasteful) with { IsDeterministic = true }];
        Here.Study = Here.Study with { Solvers = "[agh, fixed, exact]", Figures = "{ draw: gaps, formats: svg }" };

        Here.Run().Expect(0);

        Assert.That(Here.Rows("runs.csv").Count(run => run["solver"] == "fixed"), Is.EqualTo(2));
        Assert.That(Here.Rows("statistics.csv").Select(test => test["other_solver"]), Does.Contain("fixed"));
        Assert.That(Here.Read("plots/study/gaps.svg"), Does.Contain(">fixed<").And.Not.Contain(">exact<"));
    }

    [Test]
    public void Titles_change_no_seed_or_key_and_an_unused_one_is_named()
    {
        var before = RunTask.AllOf(Workspace.ReadManifest(Here["study.yaml"])).ConvertAll(task => task.Key);
        Here.Study = Here.Study with { OtherKeys = "titles: { bps: BPS, net: Mine, ahg: AGH }" };

        var manifest = Workspace.ReadManifest(Here["study.yaml"]);

        Assert.That(RunTask.AllOf(manifest).Select(task => task.Key), Is.EqualTo(before));
        Assert.That(manifest.Warnings, Has.One.Items.And.All.Contain("study.yaml:10: The title of 'ahg' is not used"));
    }

    private sealed record Options : SolverOptions
    {
        public Pace Pace { get; init; }

        public bool IsLoud { get; init; }

        public string Motto { get; init; }
    }
}
