using GridMaint.Running;
using GridMaint.Running.Programs;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

public class RestartTests : InWorkspace
{
    // Each serviced asset costs 1, and nothing else costs anything.
    private static readonly Problem Toy = new(
        new Network(
            [new("t", 0, 0, [new("none", 0, 1), new("service", 1, 1)])],
            [new("s", null, 1, 0)],
            Enumerable.Range(0, 9).Select(index => new Asset($"a{index}", "s", "t"))),
        horizon: 1, fecLimit: 1, interestRate: 0);

    private readonly List<SolverStart> starts = [];

    [Test]
    public void Starts_go_on_until_the_limit_and_the_best_plan_and_all_improvements_are_kept()
    {
        var solution = Solve(4, () => Costing(5), () => Costing(7), () => Costing(3), () => Costing(4));

        Assert.That(Toy.Evaluate(solution.Plan).Cost, Is.EqualTo(3));
        Assert.That(
            starts.Select(start => (start.TimeLimit, start.HasGrace)),
            Is.EqualTo(new (double?, bool)[] { (4, false), (3, false), (2, false), (1, false) }));
        Assert.That(solution.Trace.Select(point => (point.Evaluations, point.Seconds, point.Cost)),
            Is.EqualTo(new (long, double?, double)[] { (1, 0, 9), (10, 0.5, 5), (50, 2.5, 3) }));
        Assert.That(solution.Evaluations, Is.EqualTo(80));
    }

    [Test]
    public void The_first_start_has_the_runs_seed_and_the_others_follow_from_it()
    {
        long[] Seeds()
        {
            Solve(3, () => Costing(1), () => Costing(1), () => Costing(1));
            return [.. starts.Select(start => start.Seed)];
        }

        var seeds = Seeds();

        Assert.That(seeds, Is.Unique.And.EqualTo(Seeds()).And.All.InRange(0, 999_999_999_999_999));
        Assert.That(seeds[0], Is.EqualTo(42));
    }

    [Test]
    public void A_stand_in_plan_counts_only_if_no_start_has_its_own()
    {
        static Solution StandIn() => Costing(1) with { Phases = [new("greedy", 1)] };

        var mixed = Solve(2, () => Costing(5), StandIn);

        Assert.That((Toy.Evaluate(mixed.Plan).Cost, mixed.Phases.Count), Is.EqualTo((5, 0)));
        Assert.That(Solve(2, StandIn, StandIn).Phases.Single().Phase, Is.EqualTo("greedy"));
    }

    [Test]
    public void A_start_with_no_plan_fails_the_run_only_if_all_do_but_a_crash_always_does()
    {
        static Solution Miss() => throw new ProgramException("none") { FoundNoPlan = true };

        Assert.That(Toy.Evaluate(Solve(3, Miss, () => Costing(5), Miss).Plan).Cost, Is.EqualTo(5));
        Assert.That(() => Solve(2, Miss, Miss), Throws.TypeOf<ProgramException>().With.Message.EqualTo("none"));
        Assert.That(() => Solve(2, () => Costing(5), () => throw new ProgramException("crash")), Throws.TypeOf<ProgramException>());
    }

    [TestCase("restart: true", "[agh, exact]")]
    [TestCase("restart: true", "[greedy, exact]")]
    [TestCase("restart: true", "[agh, { solver: bps, time_limit: 1 }]")]
    [TestCase("", "[{ solver: bps, restart: true }]")]
    public void Restart_with_no_time_limit_is_refused(string key, string solvers)
    {
        Here.Study = Here.Study with { Solvers = solvers, OtherKeys = key };

        Assert.That(Here.Run().Expect(2).Error, Does.Match(@"study.yaml:(3|10): error: Without a time limit, restart would never end\."));
    }

    [Test]
    public void Solve_refuses_it_too() => Assert.That(
        Here.Cli(
            "solve", Here["net"], "--horizon", "1", "--fec-limit", "1", "--interest-rate", "0", "--solver", "bps", "--set", "restart=true").Expect(2).Error,
        Does.Contain("Add --time-limit."));

    [Test]
    public void Only_a_restarted_solver_gets_another_store_key_and_none_another_seed()
    {
        Here.Study = Here.Study with { Solvers = "[agh, { solver: bps, restart: false }, greedy, exact]", OtherKeys = "time_limit: 1" };
        var before = RunTask.AllOf(Workspace.ReadManifest(Here["study.yaml"]));
        Here.Study = Here.Study with { OtherKeys = "time_limit: 1\nrestart: true" };

        var after = RunTask.AllOf(Workspace.ReadManifest(Here["study.yaml"]));

        Assert.That(
            after.ExceptBy(before.Select(task => task.Key), task => task.Key).Select(task => task.Solver.Label),
            Has.Exactly(6).Items.And.All.EqualTo("agh"));
        Assert.That(after.Select(task => task.Seed), Is.EqualTo(before.Select(task => task.Seed)));
    }

    [Test]
    public void A_timed_study_restarts_and_writes_its_summary_traces_and_jobs()
    {
        static Solution Traced(Problem problem, Random random) => ScriptedSolver.Wasteful(problem, random) with { Trace = [new(1, 50) { Seconds = 0 }] };
        Here.Solvers = [.. Here.Solvers, ScriptedSolver.Named("counted", Traced)];
        Here.Write("study.yaml", """
            runs: 3
            time_limit: 0.02
            restart: true
            solvers: [counted, bps-plain, greedy, exact]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            figures: { draw: [] }
            """);

        Here.Run("--jobs", "1").Expect(0);

        var runs = Here.Rows("runs.csv").ToLookup(run => run["solver"]);
        Assert.That(runs["counted"].Select(run => Number(run["seconds"])), Is.All.AtLeast(0.02), "One start takes far less.");
        Assert.That(
            Here.Rows("traces.csv").Where(row => row["solver"] == "greedy").Select(row => row["cost"]),
            Is.EqualTo(runs["greedy"].Select(run => run["cost"])));
        Assert.That(Here.Read("results/study/traces.csv"), Does.StartWith("network,horizon,fec_limit,interest_rate,solver,run,seconds,cost"));
        Assert.That(Here.Read("results/study/summary.csv"), Does.StartWith(
            "solver,n,mean_gap_percent,gap_low_percent,gap_high_percent,worst_gap_percent,mean_rank,optimum_reached_percent,seconds"));
        Assert.That(Here.Rows("statistics.csv").Single(test => test["test"] == "friedman")["n"], Is.EqualTo("2"));
        Assert.That(Here.Read("results/study/provenance.json"), Does.Contain("\"jobs\": 1,"));
    }

    [Test]
    public void Greedy_gives_the_plan_that_stands_in_for_a_run_cut_short_and_is_not_marked()
    {
        Here.Study = Here.Study with { Solvers = "[bps-plain, greedy]", OtherKeys = "time_limit: 1e-9" };

        Here.Run().Expect(0);

        var first = Here.Rows("runs.csv").FindAll(run => run["run"] == "1").ToLookup(run => (run["solver"], run["fallback"]), run => run["cost"]);
        Assert.That(first[("greedy", "")], Is.Not.Empty.And.EqualTo(first[("bps-plain", "greedy")]));
    }

    private static Solution Costing(int cost)
    {
        var plan = new Plan(9, 1);
        for (var asset = 0; asset < cost; asset++)
            plan[asset, 1] = 1;
        return new Solution(plan) { Evaluations = 20, Trace = [new(1, 9) { Seconds = 0 }, new(10, cost) { Seconds = 0.5 }] };
    }

    /// <summary>Each start takes one second.</summary>
    private Solution Solve(double timeLimit, params Func<Solution>[] script)
    {
        starts.Clear();
        Solution Next(SolverStart start)
        {
            starts.Add(start);
            return script[starts.Count - 1]();
        }

        return new RestartingSolver(Next, () => starts.Count).Solve(Toy, seed: 42, timeLimit);
    }
}
