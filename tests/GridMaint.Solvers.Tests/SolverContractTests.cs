using GridMaint.Experiments.Solvers;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

[TestFixtureSource(nameof(Catalogue))]
public class SolverContractTests(string name)
{
    private static readonly Problem Problem =
        SyntheticNetwork.Limited(SyntheticNetwork.Make(30, seed: 2), horizon: 3, share: 0.3);

    private static IEnumerable<string> Catalogue => SolverCatalog.All.Where(kind => !kind.IsProgram).Select(kind => kind.Name);

    [Test]
    public void The_same_seed_gives_the_same_run_even_from_a_reused_solver()
    {
        var solver = Create();

        var (first, second) = (solver.Solve(Problem, new Random(7)), solver.Solve(Problem, new Random(7)));

        Assert.That(second.Plan.Cells, Is.EqualTo(first.Plan.Cells));
        Assert.That(second.Trace, Is.EqualTo(first.Trace));
        Assert.That(second.Evaluations, Is.EqualTo(first.Evaluations));
    }

    [Test]
    public void The_trace_falls_to_the_cost_of_the_plan()
    {
        var solution = Create().Solve(Problem, new Random(1));

        Assert.That(solution.Trace.Select(point => point.Cost), Is.Ordered.Descending.And.Unique);
        Assert.That(solution.Trace.Select(point => point.Evaluations).Append(solution.Evaluations), Is.Ordered);
        Assert.That(solution.Trace[^1].Cost, Is.EqualTo(Reference.Price(Problem, solution.Plan).Cost).Within(1e-9));
    }

    [Test]
    public void A_time_limit_that_has_already_passed_gives_the_greedy_plan_without_searching()
    {
        var solution = Create(timeLimit: 1e-9).Solve(Problem, new Random(1));

        Assert.That(Problem.Evaluate(solution.Plan).IsFeasible);
        Assert.That(solution.Plan.Cells, Is.EqualTo(GreedyPlan.Build(Problem, CancellationToken.None).Cells));
        Assert.That(solution.Phases is [.., var last] ? last.Phase : name, Is.EqualTo("greedy"));
        Assert.That(solution.Evaluations, Is.EqualTo(1));
        Assert.That(solution.IsOptimal, Is.False);
    }

    [Test]
    public void A_limit_at_the_lowest_reachable_fec_is_kept() => Tiny.Problems(limitShare: 0).Holds(30, problem =>
    {
        var plan = Create().Solve(problem, new Random(1)).Plan;

        Assert.That(Reference.KeepsLimits(problem, Reference.Price(problem, plan).Fec));
    });

    [Test]
    public void A_network_with_nothing_to_choose_is_left_alone()
    {
        var problem = Toy.Of([1, 1, 1], interest: 0, Toy.Type(rate: 0.5, ageing: 1) with { CorrectiveCost = 2 });

        Assert.That(problem.Evaluate(Create().Solve(problem, new Random(1)).Plan).Cost, Is.EqualTo(3));
    }

    [Test]
    public void Cancelling_throws_instead_of_returning_a_half_searched_plan()
    {
        var cancelled = new CancellationToken(canceled: true);
        Solution Solve() => Create().Solve(Problem, new Random(1), cancellation: cancelled);

        Assert.That(Solve, Throws.InstanceOf<OperationCanceledException>());
    }

    [Test]
    public void An_unreachable_limit_is_refused()
    {
        var unreachable = new Problem(Problem.Network, 3, 0.99 * Problem.LowestReachableFec, 0.1);

        Assert.That(() => Create().Solve(unreachable, new Random(1)), Throws.ArgumentException);
    }

    private ISolver Create(double? timeLimit = null)
    {
        var kind = SolverCatalog.All.Single(each => each.Name == name);
        return kind.Create(kind.Defaults with { TimeLimit = timeLimit });
    }
}
