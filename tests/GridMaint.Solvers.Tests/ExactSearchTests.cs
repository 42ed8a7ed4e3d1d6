using GridMaint.Solvers.Exact;
using static GridMaint.Solvers.Tests.Proofs;

namespace GridMaint.Solvers.Tests;

public class ExactSearchTests
{
    [Test]
    public void Small_awkward_networks_agree_with_brute_force()
    {
        for (var seed = 0; seed < 300; seed++)
            ProvesTheOptimum(AwkwardProblem.Small(seed));
    }

    [Test]
    public void No_awkward_network_ends_the_bound_or_the_search_for_a_numerical_reason()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var run = Start(AwkwardProblem.Large(seed));

            var solution = ExactSearch.Run(run, new() { WorkLimit = 0.02 });

            Assert.That(run.Problem.Evaluate(solution.Plan).IsFeasible, $"Seed {seed}");
            Assert.That(run.NumericalStops, Is.Zero, $"Seed {seed}");
        }
    }

    [Test]
    public void A_search_whose_largest_core_is_too_small_goes_on_by_dividing()
    {
        var run = Start(AwkwardProblem.Large(seed: 100_246));

        ExactSearch.Run(run, new() { WorkLimit = 0.7 });

        Assert.That(run.Work.Units, Is.AtLeast(0.7));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void Cores_too_small_for_the_proof_grow_or_are_divided_until_it_is_done(bool equalAssets) =>
        Tiny.Problems(actions: 2, equalAssets).WithYearlyLimits().Holds(300, problem =>
        {
            var run = new ExactRun(problem, Solution.OptimalityTolerance, NoBudget()) { FirstCoreSize = 1 };

            IsProvenOptimum(problem, ExactSearch.Run(run, new()));
        });

    [TestCase(16, long.MaxValue, Description = "Divided into subproblems")]
    [TestCase(256, 0, Description = "Depth-first, with no memory")]
    public void Every_way_through_the_search_finds_the_same_optimum(int firstCoreSize, long mostBytes)
    {
        for (var seed = 0; seed < 8; seed++)
        {
            var problem = SyntheticNetwork.AtTodaysFec(FeederNetwork.Make(30, seed, byQuantity: seed % 2 == 0), 4);
            var optimum = problem.Evaluate(Solve(problem).Plan).Cost;
            var run = new ExactRun(problem, 0, NoBudget()) { FirstCoreSize = firstCoreSize, MostBytes = mostBytes };

            var solution = ExactSearch.Run(run, new());

            Assert.That(solution.LowerBound, Is.EqualTo(optimum).Within(1e-4).Percent);
            Assert.That(solution.IsOptimal);
        }
    }

    [Test]
    public void A_trunk_that_outweighs_hundreds_of_small_assets_is_decided_first()
    {
        var feeder = FeederNetwork.Make(400, seed: 3, byQuantity: true);
        var trunk = new Asset("trunk", "z0", "pole") { Quantity = 4000 };
        Asset[] assets = [.. feeder.Assets, trunk, trunk with { Id = "twin" }];
        var network = new Network(feeder.Types, feeder.Sections, assets);
        var problem = SyntheticNetwork.AtTodaysFec(network, horizon: 10);

        Assert.That(GapOf(problem, Solve(problem, new() { WorkLimit = 0 })), Is.GreaterThan(1e-3));
        Assert.That(GapOf(problem, Solve(problem, new() { Gap = 1e-4, WorkLimit = 2 })), Is.AtMost(1e-4));
    }

    [Test]
    public void Networks_shaped_like_feeders_are_certified_with_little_work([Values] bool byQuantity)
    {
        for (var assets = 150; assets <= 600; assets += 150)
        {
            var problem = SyntheticNetwork.AtTodaysFec(FeederNetwork.Make(assets, seed: 1, byQuantity), horizon: 5);

            Assert.That(GapOf(problem, Solve(problem, new() { Gap = 1e-4, WorkLimit = 0.5 })), Is.AtMost(1e-4));
        }
    }

    [Test]
    public void Progress_follows_the_plan_and_the_bound_to_the_end()
    {
        var problem = SyntheticNetwork.AtTodaysFec(FeederNetwork.Make(150, seed: 1, byQuantity: true), horizon: 5);
        var reports = new List<SolverProgress>();

        var solution = new ExactSolver().Solve(problem, new Random(0), new Listener(reports.Add));

        Assert.That(reports, Is.Unique);
        Assert.That(reports.Select(report => report.Cost), Is.Ordered.Descending);
        Assert.That(reports.Select(report => report.LowerBound), Is.Ordered);
        Assert.That(reports[^1].Cost, Is.EqualTo(problem.Evaluate(solution.Plan).Cost));
        Assert.That(reports[^1].LowerBound, Is.EqualTo(solution.LowerBound));
    }

    [Test]
    public void A_cancellation_at_any_report_is_not_lost()
    {
        var problem = SyntheticNetwork.AtTodaysFec(FeederNetwork.Make(30, seed: 1, byQuantity: true), horizon: 4);
        var total = 0;
        new ExactSolver().Solve(problem, new Random(0), new Listener(_ => total++));

        for (var cancelAt = 1; cancelAt <= total; cancelAt++)
        {
            using var source = new CancellationTokenSource();
            var reports = 0;
            var listener = new Listener(_ =>
            {
                reports++;
                if (reports == cancelAt)
                    source.Cancel();
            });

            Assert.That(
                () => new ExactSolver().Solve(problem, new Random(0), listener, source.Token),
                Throws.InstanceOf<OperationCanceledException>());
        }
    }

    [TestCase(1e-5, 1.0, ExpectedResult = 2)]
    [TestCase(1e-5, 0.8, ExpectedResult = 6)]
    [TestCase(0.5, 1.0, ExpectedResult = 8)]
    [TestCase(0.5, 0.9, ExpectedResult = 30)]
    public int By_default_the_search_stops_sooner_if_the_gap_is_small_or_stands_still(double gap, double shrinkage) =>
        WorkAllowed(new(), gap, shrinkage);

    [Test]
    public void Under_a_limit_the_search_goes_on_though_the_gap_stands_still()
    {
        Assert.That(WorkAllowed(new() { WorkLimit = 50 }, gap: 1e-5, shrinkage: 1), Is.EqualTo(50));
        Assert.That(WorkAllowed(new() { TimeLimit = 50 }, gap: 1e-5, shrinkage: 1), Is.EqualTo(1000));
    }

    [Test]
    public void The_library_needs_nothing_but_the_runtime()
    {
        var references = typeof(ExactSolver).Assembly.GetReferencedAssemblies();

        Assert.That(references.Select(library => library.Name), Is.All.StartsWith("System."));
    }

    /// <summary>Up to 1,000 units, if each unit of work multiplies the gap by a factor.</summary>
    private static int WorkAllowed(ExactOptions options, double gap, double shrinkage)
    {
        var stallLimit = new StallLimit(options, workAtStart: 0);
        return Enumerable.Range(0, 1000)
            .TakeWhile(work => !stallLimit.IsReached(work, gap * Math.Pow(shrinkage, work)))
            .Count();
    }

    private sealed class Listener(Action<SolverProgress> listen) : IProgress<SolverProgress>
    {
        public void Report(SolverProgress value) => listen(value);
    }
}
