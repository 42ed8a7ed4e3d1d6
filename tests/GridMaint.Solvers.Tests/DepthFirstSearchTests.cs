using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

/// <summary>Pseudo-code 1.</summary>
public class DepthFirstSearchTests
{
    [Test]
    public void It_descends_while_a_move_saves_then_goes_back_up_the_stack_and_ends()
    {
        var moves = Search(new(), start: 50, 40, 30, 35);

        Assert.That(moves.Path, Is.EqualTo(new[] { 50, 40, 30, 40, 50 }));
        Assert.That(moves.CostsToBeat, Is.EqualTo(new[] { 50, 40, 30, 30, 40 }));
        Assert.That(moves.Best.Cost, Is.EqualTo(30));
    }

    [Test]
    public void After_going_back_it_takes_a_branch_that_beats_the_one_it_left()
    {
        var moves = Search(new(), start: 50, 40, null, 20);

        Assert.That(moves.Path, Is.EqualTo(new[] { 50, 40, 50, 20, 50 }));
        Assert.That(moves.Best.Cost, Is.EqualTo(20));
    }

    [Test]
    public void It_does_not_return_to_the_branch_that_it_left() =>
        Assert.That(Search(new(), start: 50, 40, null, 40).Path, Is.EqualTo(new[] { 50, 40, 50 }));

    [Test]
    public void A_later_branch_that_ends_higher_does_not_replace_the_best_plan()
    {
        var moves = Search(new(), start: 50, 40, 10, null, null, 30);

        Assert.That(moves.Path, Does.Contain(30));
        Assert.That(moves.Working.Problem.Evaluate(moves.Best.Plan).Cost, Is.EqualTo(10));
    }

    [Test]
    public void It_ends_at_its_step_limit()
    {
        var threeSteps = new PlainBpsOptions { SearchSteps = 3.0 / ScriptedMoves.Cells };

        Assert.That(Search(threeSteps, start: 50, 40, 30, 20, 10).Best.Cost, Is.EqualTo(20));
    }

    [Test]
    public void It_ends_after_enough_steps_without_a_new_best_plan()
    {
        // The step to 35 is a move, but to no new best.
        var moves = Search(new() { SearchStall = 3 }, start: 50, 40, 30, null, null, 35, 5);

        Assert.That(moves.Path, Is.EqualTo(new[] { 50, 40, 30, 40, 50 }));
    }

    [Test]
    public void It_ends_with_the_budget() =>
        Assert.That(Search(new(), Toy.Budget(evaluations: 0), new ScriptedMoves(start: 50, 40)).Path, Is.Empty);

    private static ScriptedMoves Search(PlainBpsOptions options, int start, params int?[] costs) =>
        Search(options, Toy.Budget(), new ScriptedMoves(start, costs));

    private static ScriptedMoves Search(PlainBpsOptions options, Budget budget, ScriptedMoves moves)
    {
        DepthFirstSearch.Run(moves.Working, moves, moves.Best, options, budget);
        return moves;
    }
}
