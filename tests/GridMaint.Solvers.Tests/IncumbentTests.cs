using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class IncumbentTests
{
    // The greedy plan takes the first asset, at 0.5 for a unit of FEC, and then needs the second too: it costs 4.
    private static readonly Problem Problem = Toy.Knapsack(limit: 4, (1, 2), (3, 3), (8, 2));

    [Test]
    public void Plans_may_come_from_anywhere_in_any_order()
    {
        var problem = Toy.Knapsack(limit: 9, (1, 1), (2, 1), (4, 1));
        var best = new Incumbent(problem, Toy.Budget(), progress: null);
        var working = problem.At("0 1 1");
        var outside = Toy.Plan("1 0 1");

        best.Offer(working);
        best.Offer(outside, problem.Evaluate(outside));
        working.SetAction(asset: 2, year: 0, action: 0);
        best.Offer(working);
        Assert.That(best.Plan.Digits(), Is.EqualTo("0 1 0"));

        best.Offer(problem.At("1 0 0"));
        Assert.That(best.Plan.Digits(), Is.EqualTo("1 0 0"));
    }

    [TestCase("1 0 0")]
    [TestCase("1 1 1")]
    public void An_infeasible_plan_or_one_no_cheaper_is_refused(string digits)
    {
        var best = new Incumbent(Problem, Toy.Budget(), progress: null);
        var plan = Toy.Plan(digits);

        Assert.That(best.Offer(plan, Problem.Evaluate(plan)) || best.Offer(Problem.At(plan)), Is.False);
    }

    [TestCase(null, 99, null, ExpectedResult = "1 1 1", TestName = "A_run_that_was_not_cut_keeps_its_plan")]
    [TestCase(0, 99, null, ExpectedResult = "1 1 0 greedy", TestName = "Out_of_time_with_no_plan")]
    [TestCase(0, 99, "1 0 1", ExpectedResult = "1 0 1", TestName = "Out_of_time_keeps_even_a_poor_plan")]
    [TestCase(0, 99, "1 1 1", ExpectedResult = "1 1 1", TestName = "Out_of_time_keeps_its_own_plan_of_maintaining_all")]
    [TestCase(0, 99, "0 1 0", ExpectedResult = "0 1 0", TestName = "Out_of_time_with_a_good_plan")]
    [TestCase(null, 1, null, ExpectedResult = "1 1 0 greedy", TestName = "Out_of_evaluations_with_no_plan")]
    [TestCase(null, 1, "1 0 1", ExpectedResult = "1 0 1", TestName = "Out_of_evaluations_keeps_even_a_poor_plan")]
    public string The_plan_returned(double? timeLimit, long evaluations, string? found)
    {
        var best = new Incumbent(Problem, new Budget(evaluations, timeLimit, default), progress: null);
        if (found is not null)
            best.Offer(Problem.At(found));

        var solution = best.ToSolution();

        Assert.That((solution.Trace[0].Evaluations, solution.Trace[0].Cost), Is.EqualTo((1, 12)));
        Assert.That(solution.Trace.Select(point => point.Seconds.HasValue), Is.All.EqualTo(timeLimit.HasValue));
        Assert.That(solution.Trace[^1].Cost, Is.EqualTo(Problem.Evaluate(solution.Plan).Cost));
        return string.Join(' ', solution.Phases.Select(phase => phase.Phase).Prepend(solution.Plan.Digits()));
    }

    [TestCase(2)]
    [TestCase(4)]
    public void The_greedy_plan_keeps_every_limit(int actions) =>
        Tiny.Problems(actions).WithQuantities().WithYearlyLimits().Holds(200, problem =>
        {
            var plan = GreedyPlan.Build(problem, default);

            Assert.That(Reference.KeepsLimits(problem, Reference.Price(problem, plan).Fec));
        });

    [TestCase(300, 3)]
    [TestCase(10_000, 2)]
    public void The_greedy_plan_is_near_the_bound_with_or_without_bundles(int assets, int actions)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(assets, seed: 1, actions), horizon: 5, share: 0.2);
        var bound = new ExactSolver(new() { Gap = 0.01 }).Solve(problem, new Random(0)).LowerBound.Value;

        var evaluation = problem.Evaluate(GreedyPlan.Build(problem, default));

        Assert.That(evaluation.IsFeasible);
        Assert.That(evaluation.Cost, Is.InRange(bound, 1.03 * bound));
    }
}
