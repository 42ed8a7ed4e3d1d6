using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

/// <summary>Eq. 9 and 10, and the constructive heuristic and refill that follow their order.</summary>
public class CostBenefitTests
{
    // Neglect gives 1.1, 1.21 and 1.331. The lowest reachable limit is 0.9.
    private static readonly EquipmentType Line = Toy.Type(rate: 1, ageing: 1.1, (1, 0.9));

    // A limit of 1.25 has a slack of 0.35 / 0.431 = 0.812, and one action in any year is enough.
    [TestCase(0.82, ExpectedResult = "100", TestName = "CB1_maintains_early_under_a_tight_limit")]
    [TestCase(0.81, ExpectedResult = "001", TestName = "CB2_maintains_late_under_a_looser_one")]
    public string Construction_stops_at_the_first_feasible_plan(double tightLimit) =>
        Construct(Toy.Of([1.25, 1.25, 1.25], interest: 0.1, Line), tightLimit);

    [Test]
    public void The_lowest_of_yearly_limits_decides_what_is_tight() =>
        Assert.That(Construct(Toy.Of([9, 9, 1.25], interest: 0.1, Line), tightLimit: 0.82), Is.EqualTo("100"));

    // A year later divides CB1 by e / 1.1 = 2.47, and multiplies CB2 by 1.1.
    [TestCase(1, 2.4, ExpectedResult = "0:0 1:0 0:1 1:1")]
    [TestCase(1, 2.5, ExpectedResult = "0:0 0:1 1:0 1:1")]
    [TestCase(0, 1.09, ExpectedResult = "0:1 1:1 0:0 1:0")]
    [TestCase(0, 1.11, ExpectedResult = "0:1 0:0 1:1 1:0")]
    public string Years_are_weighed_against_merit(double tightLimit, double secondPrice)
    {
        var problem = Toy.Of([2.3, 2.3], interest: 0.1, Line, Toy.Type(1, 1.1, (secondPrice, 0.9)));

        return string.Join(' ', Order(problem, tightLimit).Select(change => $"{change.Asset}:{change.Year}"));
    }

    [Test]
    public void Merit_is_the_fall_in_multiplier_times_customers_over_cost()
    {
        EquipmentType[] types =
        [
            Line with { Name = "line", Per = "km" },
            Toy.Type(1, 1.1, (1, 0.8)) with { Name = "strong" },
            Toy.Type(1, 1.1, (0, 1.1)) with { Name = "useless" },
        ];
        Section[] sections = [new("trunk", null, 3, 0), new("end", "trunk", 1, 0)];
        Asset[] assets =
        [
            new("0.05", "end", "line"), new("0.1", "trunk", "line") { Quantity = 2 }, new("0.2", "trunk", "line"),
            new("0.3", "trunk", "strong"), new("0", "trunk", "useless"),
        ];
        var problem = new Problem(new Network(types, sections, assets), horizon: 1, fecLimit: 9, interestRate: 0);

        var merits = Order(problem, tightLimit: 0).Select(change => assets[change.Asset].Id);

        Assert.That(merits, Is.EqualTo(new[] { "0.3", "0.2", "0.1", "0.05" }));
    }

    [Test]
    public void Equal_merits_go_by_asset_and_then_by_action()
    {
        var twoEqualActions = Toy.Type(rate: 1, ageing: 1, (1, 0.5), (2, 0));

        var order = Order(Toy.Of([9], 0, twoEqualActions, twoEqualActions), tightLimit: 0);

        Assert.That(order.Select(change => $"{change.Asset}:{change.Action}"), Is.EqualTo(new[] { "0:1", "0:2", "1:1", "1:2" }));
    }

    [Test]
    public void Many_equal_actions_keep_their_order() => Assert.That(
        Order(Toy.Of([9], 0, Toy.Type(rate: 1, ageing: 1, [.. Enumerable.Repeat((1.0, 0.5), 40)])), tightLimit: 0).Select(change => (int)change.Action),
        Is.EqualTo(Enumerable.Range(1, 40)));

    [Test]
    public void The_lowest_reachable_limit_is_tight_even_where_no_slack_is() =>
        Assert.That(Order(Toy.Of([0.9, 0.9], interest: 0.1, Line, Toy.Type(0, 1.1, (2, 0.9))), tightLimit: 0)
            .Select(change => $"{change.Asset}:{change.Year}"), Is.EqualTo(new[] { "0:0", "1:0", "0:1", "1:1" }));

    [Test]
    public void An_action_of_the_same_multiplier_does_not_strengthen_a_cell()
    {
        var working = Toy.Of([9], 0, Toy.Type(rate: 1, ageing: 1, (1, 0.5), (2, 0.5))).At("1");

        Assert.That(CostBenefitOrder.Strengthens(working, new CellChange(0, 0, Action: 2)), Is.False);
    }

    [Test]
    public void Refill_fails_when_only_the_excepted_cell_would_do()
    {
        var working = Toy.Knapsack(limit: 0, (1, 1)).At("0");

        Assert.That(new CostBenefitOrder(working.Problem, tightLimit: 0).Refill(working, Toy.Budget(), exceptCell: 0), Is.False);
    }

    [TestCase(9, ExpectedResult = "0 0 0 1", TestName = "Construction_always_maintains_something")]
    [TestCase(2, ExpectedResult = "0 1 1 1", TestName = "Cells_of_equal_measure_go_in_together")]
    public string Construction_follows_section_4_1(double limit) =>
        Construct(Toy.Knapsack(limit, (3, 1), (2, 1), (2, 1), (1, 1)), tightLimit: 0);

    [Test]
    public void Construction_counts_a_plan_for_each_cell_and_ends_with_the_budget()
    {
        var problem = Toy.Knapsack(limit: 0, (3, 1), (2, 1), (1, 1));

        Assert.That(Construct(problem, tightLimit: 0, evaluations: 2), Is.EqualTo("0 1 1"));
    }

    [Test]
    public void A_cell_never_gets_a_weaker_action_than_it_has()
    {
        var strongFirst = Toy.Type(rate: 1, ageing: 1, (1, 0.2), (1, 0.6));

        Assert.That(Construct(Toy.Of([0.8], 0, strongFirst, Toy.Type(1, 1, (9, 0.5))), 0), Is.EqualTo("1 1"));
    }

    [TestCase("0 0 0", -1, 9, "0 1 1", true, 2)]
    [TestCase("0 0 1", -1, 9, "0 1 1", true, 1)]
    [TestCase("1 1 0", -1, 9, "1 1 0", true, 0)]
    [TestCase("0 0 0", 2, 9, "1 1 0", true, 2)]
    [TestCase("0 0 0", -1, 1, "0 0 1", false, 1)]
    public void Refill_adds_cells_in_order_until_the_limit_holds(
        string start, int exceptCell, int most, string end, bool isFeasible, int evaluations)
    {
        var working = Toy.Knapsack(limit: 1, (3, 1), (2, 1), (1, 1)).At(start);
        var budget = Toy.Budget(most);

        var result = new CostBenefitOrder(working.Problem, tightLimit: 0).Refill(working, budget, exceptCell);

        Assert.That((working.Plan.Digits(), result, budget.Evaluations), Is.EqualTo((end, isFeasible, evaluations)));
    }

    private static IEnumerable<CellChange> Order(Problem problem, double tightLimit)
    {
        var order = new CostBenefitOrder(problem, tightLimit);
        return Enumerable.Range(0, (int)order.Count).Select(position => order[position].Change);
    }

    private static string Construct(Problem problem, double tightLimit, long evaluations = 99)
    {
        var working = new WorkingPlan(problem);
        ConstructiveHeuristic.Build(working, new CostBenefitOrder(problem, tightLimit), Toy.Budget(evaluations));
        return working.Plan.Digits();
    }
}
