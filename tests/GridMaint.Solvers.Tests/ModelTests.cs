using GridMaint.Solvers.Tests.Support;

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
    public void Any_plan_prices_as_the_equations_say() => AnyProblem.Holds(100, problem =>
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

    [Test]
    public void A_negative_number_or_a_repeated_name_is_refused()
    {
        Section[] trunk = [new("trunk", null, 1, 0)];

        IsRefused("no negative count", Line, [new("a", null, 5, 0), new("b", "a", -1, 0)]);
        IsRefused("'a' has a negative", Line, [new("a", null, 1, -0.1)]);
        IsRefused("'line' has a negative", Line with { CorrectiveCost = -1 }, trunk);
        IsRefused("'line' has a negative", Line with { Actions = [new("none", -1, 1)] }, trunk);
        IsRefused("'line' has a negative", Line with { Actions = [new("none", 0, -1)] }, trunk);
        IsRefused("'x' has a negative", Line with { Per = "km" }, trunk, new Asset("x", "trunk", "line") { Quantity = -1 });
        IsRefused("'x' names an unknown", Line, trunk, new Asset("x", "branch", "line"));
        IsRefused("cycle", Line, [.. trunk, new("a", "b", 1, 0), new("b", "a", 1, 0)]);
        IsRefused("trunk", Line, [.. trunk, .. trunk]);
    }

    [Test]
    public void A_section_without_customers_interrupts_only_those_downstream()
    {
        var network = new Network([], [new("head", null, 0, 1), new("end", "head", 1, 0), new("other", null, 3, 0)], []);

        Assert.That(new Problem(network, 1, 1, 0).NoMaintenanceFec, Is.EqualTo(0.25));
    }

    [Test]
    public void A_type_has_at_most_255_actions()
    {
        EquipmentType WithActions(int count) => Toy.Type(1, 1, [.. Enumerable.Repeat((1.0, 0.5), count - 1)]);

        Assert.That(new Network([WithActions(255)], Toy.Trunk, []).Types[0].Actions, Has.Count.EqualTo(255));
        IsRefused("at most 255", WithActions(256), Toy.Trunk);
    }

    [Test]
    public void A_problem_needs_a_year_and_finite_numbers_of_zero_or_more()
    {
        void IsOutOfRange(string parameter, Func<Problem> create) =>
            Assert.That(() => create(), Throws.TypeOf<ArgumentOutOfRangeException>().With.Property("ParamName").EqualTo(parameter));

        IsOutOfRange("horizon", () => new(Feeder, horizon: 0, 1, 0));
        IsOutOfRange("fecLimit", () => new(Feeder, 1, fecLimit: double.PositiveInfinity, 0));
        IsOutOfRange("interestRate", () => new(Feeder, 1, 1, interestRate: -0.1));
        IsOutOfRange("fecLimits", () => new(Feeder, [], 0, Discounting.StartOfYear));
        IsOutOfRange("fecLimits", () => new(Feeder, [1, -1], 0, Discounting.StartOfYear));
    }

    [TestCase(3, 2)]
    [TestCase(2, 3)]
    public void A_plan_of_another_shape_is_refused(int assets, int years) =>
        Assert.That(() => new Problem(Feeder, horizon: 2, 1, 0).Evaluate(new Plan(assets, years)), Throws.ArgumentException);

    [Test]
    public void An_action_number_beyond_a_byte_is_refused() =>
        Assert.That(() => new Plan(1, 1) { [0, 1] = 256 }, Throws.TypeOf<OverflowException>());

    [Test]
    public void The_highest_fec_leaves_out_year_zero()
    {
        // FEC is 0.21 in year 0, then 0.11 and 0.06.
        var evaluation = new Problem(Feeder, horizon: 2, 1, 0).Evaluate(Toy.Plan("11 11"));

        Assert.That(evaluation.MaxFec, Is.EqualTo(0.11).Within(1e-12));
    }

    [Test]
    public void The_one_limit_of_a_problem_is_the_loosest_of_its_years() =>
        Assert.That(Toy.Of([2, 3, 1], interest: 0).FecLimit, Is.EqualTo(3));

    [Test]
    public void A_fec_exactly_at_the_tolerance_is_within_the_limit() => Assert.That(Toy.Of([0], interest: 0).IsWithinLimit(1, 1e-9));

    [Test]
    public void Assets_may_add_what_the_limit_leaves_over_the_base_rates() => Assert.That(
        new Problem(Feeder, [0.5, 0.3], 0, Discounting.StartOfYear).Capacity, Is.EqualTo(new[] { 0.49 + 1e-9, 0.29 + 1e-9 }).Within(1e-14));

    [Test]
    public void The_most_reliable_plan_takes_the_first_of_the_cheapest_actions_with_the_lowest_multiplier()
    {
        var type = Toy.Type(rate: 1, ageing: 1, (5, 0.5), (3, 0.5), (3, 0.5), (4, 0.5), (1, 0.6));

        Assert.That(Toy.Of([9, 9], 0, type, Toy.Type(rate: 1, ageing: 1, (1, 1.5))).MostReliablePlan().Digits(), Is.EqualTo("22 00"));
    }

    [Test]
    public void One_schedule_prices_as_the_equations_say() => AnyProblem.Holds(20, problem =>
    {
        var expected = Reference.EverySchedule(problem, asset: 0)[^1];
        var lastAction = (byte)(problem.ActionsOf(0).Count - 1);
        var fec = new double[problem.Horizon];

        var cost = problem.PriceSchedule(0, [.. Enumerable.Repeat(lastAction, problem.Horizon)], fec);

        Assert.That(cost, Is.EqualTo(expected.Cost).Within(1e-10));
        Assert.That(fec, Is.EqualTo(expected.Fec[1..]).Within(1e-12));
    });

    private static void IsRefused(string cause, EquipmentType type, Section[] sections, params Asset[] assets) =>
        Assert.That(() => new Network([type], sections, assets), Throws.ArgumentException.With.Message.Contains(cause));
}
