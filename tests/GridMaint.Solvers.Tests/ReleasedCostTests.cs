using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;

namespace GridMaint.Solvers.Tests;

/// <summary>The expected values are those of version 1.0.0, whose runs users must be able to repeat.</summary>
public class ReleasedCostTests
{
    [TestCase("agh", 25, 2, 4, 0.1, 35.09758030371975, 4205951)]
    [TestCase("bps", 25, 2, 4, 0.1, 35.09758030371975, 3321213)]
    [TestCase("agh", 20, 3, 3, 0.6, 8.543497367829787, 1283841)]
    [TestCase("bps", 20, 3, 3, 0.6, 8.543497367829787, 800509)]
    [TestCase("agh", 200, 2, 3, 0.3, 121.10014952168885, 27183441)]
    [TestCase("bps", 200, 2, 3, 0.3, 121.10014952168885, 60519866)]
    public void The_strengthened_solvers_repeat_their_runs(
        string name, int assets, int actions, int horizon, double share, double cost, long evaluations)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(assets, seed: assets, actions), horizon, share);
        ISolver solver = name == "agh"
            ? new AghSolver(new() { Generations = 5 })
            : new BpsSolver(new() { AnnealingSteps = 2 });

        var solution = solver.Solve(problem, new Random(1));

        Assert.That(problem.Evaluate(solution.Plan).Cost, Is.EqualTo(cost).Within(1e-10));
        Assert.That(solution.Evaluations, Is.EqualTo(evaluations));
    }
}
