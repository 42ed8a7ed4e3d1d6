using GridMaint.Running;
using GridMaint.Solvers;
using GridMaint.Solvers.Exact;

namespace GridMaint.Tests.Running;

/// <summary>Three lines add 0.1 each to FEC. Removing that costs 2, 3 or 7, and lasts.</summary>
public class LowerLimitCostsTests
{
    private const double OutOfReach = double.PositiveInfinity;

    [TestCase(new[] { 0.2 }, new[] { 3.0 })]
    [TestCase(new[] { 0.25 }, new[] { 0.0 })]
    [TestCase(new[] { 0.005 }, new[] { OutOfReach })]
    [TestCase(new[] { 0.3, 0.1 }, new[] { 2 - (2 / 2.0), 7 / 2.0 })]
    public void A_lower_limit_costs_the_work_that_it_adds_or_brings_forward(double[] limits, double[] costs) =>
        Assert.That(Find(Lines(limits, fixedCost: 1000)), Is.EqualTo(costs).Within(1e-9));

    [Test]
    public void Beside_a_huge_fixed_cost_a_price_is_right_or_is_not_given([Values(1e5, 1e6, 1e7, 1e8, 1e9, 1e12)] double fixedCost) =>
        Assert.That(Find(Lines([0.2], fixedCost)), Is.Null.Or.EqualTo(new[] { 3.0 }).Within(0.03));

    [TestCase(0.2, 0.029, ExpectedResult = true)]
    [TestCase(0.2, 0.031, ExpectedResult = false)]
    [TestCase(0.25, 0.019, ExpectedResult = true)]
    [TestCase(0.25, 0.021, ExpectedResult = false)]
    public bool The_error_may_be_a_hundredth_of_the_price_or_for_zero_of_the_cheapest_work(double limit, double error) =>
        Find(Lines([limit], fixedCost: 1000), error) is not null;

    [TestCase(0.034, ExpectedResult = true)]
    [TestCase(0.036, ExpectedResult = false)]
    public bool A_zero_is_also_held_against_the_price_of_another_year(double error) =>
        Find(Lines([0.35, 0.1], fixedCost: 1000), error) is not null;

    [Test]
    public void The_error_of_the_second_solve_counts_too() => Assert.That(Find(Lines([0.2], fixedCost: 1e12), error: 0), Is.Null);

    private static double[] Find(Problem problem)
    {
        var solution = new ExactSolver().Solve(problem, new Random(0));
        return Find(problem, solution.Plan, solution.LowerBound.Value);
    }

    /// <summary>From the true optimum, with a bound this far under its cost.</summary>
    private static double[] Find(Problem problem, double error)
    {
        var optimum = new ExactSolver().Solve(Lines([.. problem.FecLimits], fixedCost: 0), new Random(0)).Plan;
        return Find(problem, optimum, problem.Evaluate(optimum).Cost - error);
    }

    private static double[] Find(Problem problem, Plan plan, double bound)
    {
        var outcome = new RunOutcome(new RunResult(RunStatus.Optimal) { LowerBound = bound }, plan);
        return LowerLimitCosts.Find(problem, outcome, CancellationToken.None);
    }

    /// <summary>At 100% interest. The fixed cost is that of an asset which interrupts nobody.</summary>
    private static Problem Lines(double[] limits, double fixedCost)
    {
        MaintenanceAction none = new(MaintenanceAction.None, 0, 1);
        EquipmentType Line(double cost) => new($"{cost}", 0, 0.1, [none, new("replace", cost, 0)]);
        EquipmentType[] types = [Line(2), Line(3), Line(7), new("fixed", fixedCost, 1, [none])];
        var assets = types.Select(type => new Asset(type.Name, type.Name == "fixed" ? "idle" : "trunk", type.Name));
        var network = new Network(types, [new("trunk", null, 1, 0), new("idle", null, 0, 0)], assets);
        return new Problem(network, limits, interestRate: 1, Discounting.StartOfYear);
    }
}
