using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

/// <summary>Pseudo-code 2. A threshold of 0.9 accepts a rise of T ln 9 = 2.197 T, and 0.75 of 1.099 T.</summary>
public class AnnealingTests
{
    private static readonly PlainBpsOptions Halving = new() { CoolingRate = 0.5 };

    [TestCase(10, 1, 0.5)]
    [TestCase(11, 1, 0.7310585786)]
    [TestCase(11, 0.5, 0.8807970780)]
    public void Equation_8_rises_from_one_half_as_a_move_gets_worse_or_the_search_cools(
        double next, double temperature, double p) =>
        Assert.That(Annealing.Probability(10, next, temperature), Is.EqualTo(p).Within(1e-10));

    [TestCase(40, 45, ExpectedResult = 40)]
    [TestCase(45, 40, ExpectedResult = 40)]
    [TestCase(52, 51, ExpectedResult = 51)]
    [TestCase(45, null, ExpectedResult = 45)]
    [TestCase(null, 45, ExpectedResult = 45)]
    [TestCase(null, null, ExpectedResult = 50)]
    public double The_cheaper_of_the_two_moves_is_taken(int? first, int? second) =>
        Anneal(new() { AcceptanceThreshold = 1 }, new ScriptedMoves(start: 50, first, second)).Path[1];

    [TestCase(0.9, 1, 52, ExpectedResult = 52)]
    [TestCase(0.9, 1, 53, ExpectedResult = 50)]
    [TestCase(0.75, 1, 51, ExpectedResult = 51)]
    [TestCase(0.75, 1, 52, ExpectedResult = 50)]
    [TestCase(0.9, 2, 54, ExpectedResult = 54)]
    [TestCase(0.9, 2, 55, ExpectedResult = 50)]
    [TestCase(1, 1, 250, ExpectedResult = 250)]
    public double A_dearer_plan_is_taken_while_p_is_at_most_the_threshold(double threshold, double heat, int next) =>
        PathOf(new() { AcceptanceThreshold = threshold, InitialTemperature = heat }, start: 50, next)[0];

    [Test]
    public void Of_two_moves_to_one_cost_the_second_is_taken()
    {
        var moves = new ScriptedMoves(prices: [1, 1, 5], start: 0b100, 0b001, 0b010);

        Assert.That(Anneal(new(), moves).Working.Plan.Digits(), Is.EqualTo("0 1 0"));
    }

    [TestCase(204, ExpectedResult = 204)]
    [TestCase(205, ExpectedResult = 200)]
    public double In_percent_a_rise_is_measured_against_the_first_cost(int next) =>
        PathOf(new() { AnnealingValue = AnnealingValue.Percent }, start: 200, next)[0];

    [Test]
    public void Each_dearer_plan_taken_cools_the_search() =>
        Assert.That(PathOf(Halving, start: 50, 52, 54, 53, 54), Is.EqualTo(new[] { 52, 52, 53, 53 }));

    [Test]
    public void Savings_and_refusals_do_not_cool_it() =>
        Assert.That(PathOf(Halving, start: 50, 40, 90, null, 42), Is.EqualTo(new[] { 40, 40, 40, 42 }));

    [Test]
    public void A_plan_of_equal_cost_is_no_saving_and_so_cools_it() =>
        Assert.That(PathOf(Halving, start: 50, 50, 52, 51), Is.EqualTo(new[] { 50, 50, 51 }));

    [Test]
    public void However_cold_it_is_a_rise_within_rounding_is_no_rise()
    {
        var moves = new ScriptedMoves(prices: [1, 1 + 1e-13], start: 0b01, 0b10);

        Assert.That(Anneal(new() { InitialTemperature = 1e-30 }, moves).Working.Plan.Digits(), Is.EqualTo("0 1"));
    }

    [Test]
    public void It_starts_from_the_best_plan_of_the_depth_first_search()
    {
        // Construction adds the cheapest action. The search then reaches 41, and goes back to 51.
        var moves = new ScriptedMoves(start: 50, 41, null, null, 30);
        var budget = Toy.Budget();
        var best = new Incumbent(moves.Working.Problem, budget, progress: null);
        var order = new CostBenefitOrder(moves.Working.Problem, tightLimit: 0);

        var solution = new BpsSkeleton(moves.Working, best, budget).Run(order, moves, new PlainBpsOptions());

        Assert.That(moves.Path[..5], Is.EqualTo(new[] { 51, 41, 51, 41, 30 }));
        Assert.That(solution.Phases.Select(phase => phase.Cost), Is.EqualTo(new[] { 51, 41, 30 }));
    }

    [Test]
    public void The_best_plan_seen_is_kept_and_not_the_last()
    {
        var moves = Anneal(new(), OneMoveAStep(start: 50, 40, 42, 41));

        Assert.That(moves.Working.Cost, Is.EqualTo(41));
        Assert.That(moves.Working.Problem.Evaluate(moves.Best.Plan).Cost, Is.EqualTo(40));
    }

    [Test]
    public void It_ends_at_its_step_limit() =>
        Assert.That(Steps(new() { AnnealingSteps = PerCell(3) }, 49, 48, 47, 46), Is.EqualTo(3));

    [Test]
    public void It_ends_after_enough_refusals_in_a_row() =>
        Assert.That(Steps(new() { AnnealingRefusals = PerCell(2) }, 90, 51, 90, null, 10), Is.EqualTo(4));

    [Test]
    public void It_ends_after_enough_steps_without_a_new_best_plan() =>
        Assert.That(Steps(new() { AnnealingStall = PerCell(3) }, 51, 49, 51, 50, 49, 10), Is.EqualTo(5));

    private static double PerCell(double steps) => steps / ScriptedMoves.Cells;

    private static int Steps(PlainBpsOptions options, params int?[] costs) =>
        Anneal(options, OneMoveAStep(start: 50, costs)).Path.Count;

    /// <summary>The cost after each listed move.</summary>
    private static List<double> PathOf(PlainBpsOptions options, int start, params int?[] costs) =>
        Anneal(options, OneMoveAStep(start, costs)).Path.GetRange(1, costs.Length);

    private static ScriptedMoves OneMoveAStep(int start, params int?[] costs) =>
        new(start, [.. costs.SelectMany(cost => new[] { cost, null })]);

    private static ScriptedMoves Anneal(PlainBpsOptions options, ScriptedMoves moves)
    {
        new Annealing(moves.Working, moves, options).Run(moves.Best, Toy.Budget());
        return moves;
    }
}
