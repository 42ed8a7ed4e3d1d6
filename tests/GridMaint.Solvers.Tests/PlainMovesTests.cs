using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class PlainMovesTests
{
    private const int Drop = 0;
    private const int Redraw = 1;
    private const int Swap = 2;

    // Any two of the four must be maintained.
    private static readonly Problem TwoOfFour = Toy.Knapsack(limit: 2, (1, 1), (2, 1), (4, 1), (8, 1));

    [TestCase(-6.5, ExpectedResult = "1 0 1 0")]
    [TestCase(-7, ExpectedResult = null)]
    public string? The_depth_first_move_takes_the_best_pair_if_it_is_under_the_ceiling(double ceiling) =>
        After(TwoOfFour.At("0 0 1 1"), moves => moves.TakeBestPair(ceiling), new ScriptedRandom());

    [Test]
    public void The_first_set_leaves_the_optimum_for_the_next_cheapest_plan() => Assert.That(
        After(TwoOfFour.At("1 1 0 0"), moves => moves.TakeFromFirstSet(), new ScriptedRandom()), Is.EqualTo("1 0 1 0"));

    [Test]
    public void A_drawn_cell_takes_its_best_partner()
    {
        var thirdCell = new ScriptedRandom(2, 0);

        var plan = After(TwoOfFour.At("0 0 1 1"), moves => moves.TakeFromFirstSet(), thirdCell, PairMove.Drawn);

        Assert.That(plan, Is.EqualTo("1 0 0 1"));
    }

    [TestCase("1 0 0 1", new double[] { Drop, 1, 0 }, ExpectedResult = "0 1 0 1", TestName = "Drop_and_refill")]
    [TestCase("1 1 1 1", new double[] { Drop, 0 }, ExpectedResult = "0 1 1 1", TestName = "Nothing_trims_after_a_move")]
    [TestCase("0 0 0 0", new double[] { Drop }, ExpectedResult = null, TestName = "Nothing_to_drop")]
    [TestCase("1 1 0 0", new double[] { Redraw, 0, 3, 0 }, ExpectedResult = "1 1 0 1", TestName = "Redraw_one_cell")]
    [TestCase("1 1 0 0", new double[] { Redraw, 0, 0, 0 }, ExpectedResult = null, TestName = "Nothing_repairs_it")]
    [TestCase("1 1 0 0", new double[] { Redraw, 1, 2, 0, 2, 0 }, ExpectedResult = null, TestName = "Redraws_cancel")]
    [TestCase("1 1 0 0", new double[] { Swap, 0, 3 }, ExpectedResult = "0 1 0 1", TestName = "Swap_two_schedules")]
    [TestCase("1 1 0 0", new double[] { Swap, 0, 1 }, ExpectedResult = null, TestName = "Equal_schedules_are_no_swap")]
    public string? The_second_set(string start, double[] draws) =>
        After(TwoOfFour.At(start), moves => moves.TakeFromSecondSet(), new ScriptedRandom(draws));

    [Test]
    public void There_are_three_second_moves_and_a_redraw_changes_up_to_four_cells()
    {
        var random = new ScriptedRandom(Redraw, 3, 0, 0, 1, 0, 2, 0, 3, 0);

        Assert.That(After(TwoOfFour.At("1 1 0 0"), moves => moves.TakeFromSecondSet(), random), Is.EqualTo("0 0 1 1"));
        Assert.That(random.Choices[..2], Is.EqualTo(new[] { 3, 4 }));
    }

    [TestCase(9, ExpectedResult = "01 10")]
    [TestCase(1.3, ExpectedResult = null)]
    public string? A_swap_gives_each_asset_only_actions_that_it_has_and_must_keep_the_limit(double limit)
    {
        var problem = Toy.Of([limit, limit], 0, Toy.Type(1, 1, (1, 0.5), (2, 0.1)), Toy.Type(1, 1, (1, 0.5)));

        return After(problem.At("20 01"), moves => moves.TakeFromSecondSet(), new ScriptedRandom(Swap, 0, 1));
    }

    [Test]
    public void There_is_no_move_without_a_budget_or_from_a_cell_with_no_other_action()
    {
        var working = Toy.Of([9], 0, Toy.Type(1, 1), Toy.Type(1, 1, (1, 0.5))).At("0 1");
        var spent = new PlainMoves(working, new CostBenefitOrder(working.Problem, 0), PairMove.All, new ScriptedRandom(), Toy.Budget(0));

        Assert.That(spent.TakeFromSecondSet(), Is.False);
        Assert.That(After(working, moves => moves.TakeFromFirstSet(), new ScriptedRandom(0, 0), PairMove.Drawn), Is.Null);
    }

    /// <summary>Null if the move failed.</summary>
    private static string? After(
        WorkingPlan working, Func<PlainMoves, bool> move, Random random, PairMove pairMove = PairMove.All)
    {
        var order = new CostBenefitOrder(working.Problem, tightLimit: 0);
        return move(new PlainMoves(working, order, pairMove, random, Toy.Budget())) ? working.Plan.Digits() : null;
    }
}
