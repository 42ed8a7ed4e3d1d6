using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

/// <summary>Every heuristic on tiny networks with quantities and a limit for each year.</summary>
[TestFixtureSource(typeof(Heuristics), nameof(Heuristics.All))]
public class BruteForceTests(string name)
{
    private const int Problems = 20;

    [TestCase(2)]
    [TestCase(3)]
    public void Plans_keep_every_limit_and_nearly_all_are_optimal(int actions)
    {
        var optimal = 0;
        Tiny.Problems(actions).WithQuantities().WithYearlyLimits().Holds(Problems, problem =>
        {
            var solution = Heuristics.Create(name).Solve(problem, new Random(1));
            var (cost, fec) = Reference.Price(problem, solution.Plan);

            Assert.That(Reference.KeepsLimits(problem, fec));
            Assert.That(solution.Trace[^1].Cost, Is.EqualTo(cost).Within(1e-9));
            optimal += Math.Abs(cost - Reference.BruteForce(problem)) < 1e-9 ? 1 : 0;
        });

        Assert.That(optimal, Is.AtLeast(0.9 * Problems));
    }
}
