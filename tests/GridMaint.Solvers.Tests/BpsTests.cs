using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Tests;

public class BpsTests
{
    private static readonly EquipmentType Line = new("line", CorrectiveCost: 0, FailureRate: 1, [new("none", 0, 1.1), new("prune", 1, 0.9)]);
    private static readonly Section[] Trunk = [new("trunk", null, 1, 0)];

    [TestCase(10, 1, 0.5)]
    [TestCase(11, 1, 0.7310585786)]
    [TestCase(11, 0.5, 0.8807970780)]
    public void Equation_8_rises_from_one_half_as_a_move_gets_worse_or_the_search_cools(double next, double temperature, double p) =>
        Assert.That(Annealing.Probability(10, next, temperature), Is.EqualTo(p).Within(1e-10));

    [TestCase(1.0, ExpectedResult = new byte[] { 1, 0, 0 }, TestName = "CB1_maintains_early")]
    [TestCase(0.0, ExpectedResult = new byte[] { 0, 0, 1 }, TestName = "CB2_maintains_late")]
    public byte[] Construction_stops_at_the_first_feasible_plan(double tightLimit)
    {
        // Neglect gives 1.1, 1.21 and 1.331, so one action in any year is enough.
        var working = new WorkingPlan(new Problem(new Network([Line], Trunk, [new("a", "trunk", "line")]), horizon: 3, fecLimit: 1.25, interestRate: 0.1));

        ConstructiveHeuristic.Build(working, new CostBenefitOrder(working.Problem, tightLimit), new Budget(long.MaxValue, null, default));

        return working.Plan.Cells;
    }

    [Test]
    public void Depth_first_search_finds_a_saving_that_needs_two_cells_to_change()
    {
        // The dear action has the better merit, so it is built first; the cheap one is enough.
        var dear = Line with { Name = "dear", Actions = [new("none", 0, 1.1), new("prune", 2, 0.1)] };
        var network = new Network([Line, dear], Trunk, [new("a", "trunk", "line"), new("b", "trunk", "dear")]);

        var solution = new BpsSolver(new() { AnnealingSteps = 0 }).Solve(new Problem(network, horizon: 1, fecLimit: 2.05, interestRate: 0), new Random(1));

        Assert.That(solution.Phases, Is.EqualTo(new PhaseCost[] { new("constructive", 2), new("depth-first", 1), new("annealing", 1) }));
    }

    [TestCase(true, true, ExpectedResult = 50, TestName = "Annealing_ends_at_its_step_limit")]
    [TestCase(true, false, ExpectedResult = 30, TestName = "Annealing_ends_when_nothing_improves")]
    [TestCase(false, false, ExpectedResult = 20, TestName = "Annealing_ends_when_all_is_refused")]
    public long Steps_until_a_rule_stops(bool accepted, bool isNewBest)
    {
        var stop = new AnnealingStop(new BpsOptions() { AnnealingSteps = 5, AnnealingStall = 3, AnnealingRefusals = 2 }, cells: 10);
        while (!stop.IsReached)
            stop.Record(accepted, isNewBest);
        return stop.Steps;
    }

    [Test]
    public void Each_phase_improves_on_the_one_before()
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(40, seed: 1), horizon: 4, share: 0.2);

        var solution = new BpsSolver().Solve(problem, new Random(1));

        Assert.That(solution.Phases.Select(phase => phase.Cost), Is.Ordered.Descending.And.Unique);
        Assert.That(solution.Phases[^1].Cost, Is.EqualTo(problem.Evaluate(solution.Plan).Cost).Within(1e-9));
    }
}
