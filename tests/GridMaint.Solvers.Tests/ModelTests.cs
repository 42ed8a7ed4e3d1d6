namespace GridMaint.Solvers.Tests;

public class ModelTests
{
    private static readonly EquipmentType Line =
        new("line", CorrectiveCost: 10, FailureRate: 0.1, [new("prune", 2, 0.5), new("none", 0, 2)]);

    // A failure on the trunk interrupts all 100 customers, and one on the branch 25.
    private static readonly Network Feeder = new(
        [Line],
        [new("branch", "trunk", 25, 0.04), new("trunk", null, 75, 0)],
        [new("near", "trunk", "line"), new("far", "branch", "line", FailureRate: 0.4)]);

    private static readonly CsCheck.Gen<Problem> AnyProblem = Tiny.Problems().WithQuantities().WithYearlyLimits();

    [TestCase(Discounting.StartOfYear, 10.5 + (17 / 1.25))]
    [TestCase(Discounting.EndOfYear, (10.5 / 1.25) + (17 / 1.25 / 1.25))]
    public void A_worked_example_prices_as_on_paper(Discounting discounting, double cost)
    {
        // Rates in years 1 and 2: near 0.05 and 0.1; far 0.8 and 1.6.
        var problem = new Problem(Feeder, horizon: 2, fecLimit: 0.51, interestRate: 0.25, discounting);

        var evaluation = problem.Evaluate(new Plan(2, 2) { [0, 1] = 1 });

        Assert.That(evaluation.Cost, Is.EqualTo(cost).Within(1e-12));
        Assert.That(evaluation.Fec, Is.EqualTo(new[] { 0.21, 0.26, 0.51 }).Within(1e-12));
        Assert.That(evaluation.PreventiveCost, Is.EqualTo(new[] { 0.0, 2, 0 }));
        Assert.That(evaluation.CorrectiveCost, Is.EqualTo(new[] { 0, 8.5, 17 }).Within(1e-12));
    }

    [TestCase(0.11 - 5e-10, true)]
    [TestCase(0.11 - 2e-9, false)]
    public void The_limit_binds_from_year_one_within_a_billionth(double limit, bool isKept)
    {
        var problem = new Problem(Feeder, horizon: 1, limit, interestRate: 0);

        Assert.That(problem.Evaluate(new Plan(2, 1) { [0, 1] = 1, [1, 1] = 1 }).IsFeasible, Is.EqualTo(isKept));
        Assert.That(problem.IsReachable, Is.EqualTo(isKept));
    }

    [Test]
    public void The_range_of_limits_runs_from_full_maintenance_to_none()
    {
        var problem = new Problem(Feeder, horizon: 2, fecLimit: 1, interestRate: 0);

        Assert.That(problem.LowestReachableFec, Is.EqualTo(0.11).Within(1e-12));
        Assert.That(problem.NoMaintenanceFec, Is.EqualTo(0.81).Within(1e-12));
    }

    [Test]
    public void Any_plan_prices_as_the_equations_say() => AnyProblem.Holds(300, problem =>
    {
        var plan = Tiny.RandomPlan(problem, new Random(1));
        var (cost, fec) = Reference.Price(problem, plan);

        Assert.That(problem.Evaluate(plan).Cost, Is.EqualTo(cost).Within(1e-10));
        Assert.That(problem.Evaluate(plan).Fec, Is.EqualTo(fec).Within(1e-12));
        Assert.That(problem.Evaluate(plan).IsFeasible, Is.EqualTo(Reference.KeepsLimits(problem, fec)));
    });

    [Test]
    public void A_network_that_is_not_a_forest_of_known_parts_is_refused()
    {
        Section[] trunk = [new("trunk", null, 1, 0)];

        IsRefused("cycle", Line, [new("a", "b", 1, 0), new("b", "a", 1, 0)]);
        IsRefused("unknown parent", Line, [new("a", "gone", 1, 0)]);
        IsRefused("customers", Line, [new("a", null, 0, 0)]);
        IsRefused("unknown type", Line, trunk, new Asset("x", "trunk", "pole"));
        IsRefused("non-finite", Line, trunk, new Asset("x", "trunk", "line", double.NaN));
        IsRefused("'none'", Line with { Actions = [new("prune", 1, 1)] }, trunk);
    }

    private static void IsRefused(string cause, EquipmentType type, Section[] sections, params Asset[] assets) =>
        Assert.That(() => new Network([type], sections, assets), Throws.ArgumentException.With.Message.Contains(cause));
}
