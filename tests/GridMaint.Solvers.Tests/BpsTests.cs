using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

[TestFixture("bps")]
[TestFixture("bps-plain")]
public class BpsTests(string name)
{
    [Test]
    public void Depth_first_search_finds_a_saving_that_needs_two_cells_to_change()
    {
        // The dear action has the better merit, so it is built first; the cheap one is enough.
        var problem = Toy.Of([2.05], interest: 0, Toy.Type(1, 1.1, (1, 0.9)), Toy.Type(1, 1.1, (2, 0.1)));
        PhaseCost[] expected = [new("constructive", 2), new("depth-first", 1), new("annealing", 1)];

        Assert.That(Heuristics.Create(name).Solve(problem, new Random(1)).Phases, Is.EqualTo(expected));
    }

    [Test]
    public void Each_phase_improves_on_the_one_before()
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(40, seed: 1), horizon: 4, share: 0.2);

        var solution = Heuristics.Create(name).Solve(problem, new Random(1));

        Assert.That(solution.Phases.Select(phase => phase.Cost), Is.Ordered.Descending.And.Unique);
        Assert.That(solution.Phases[^1].Cost, Is.EqualTo(problem.Evaluate(solution.Plan).Cost).Within(1e-9));
    }
}
