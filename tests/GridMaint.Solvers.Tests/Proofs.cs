using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Exact.Schedules;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Tests;

/// <summary>What the exact solver's tests share.</summary>
internal static class Proofs
{
    public static Solution Solve(Problem problem, ExactOptions options = null) =>
        new ExactSolver(options).Solve(problem, new Random(0));

    public static Budget NoBudget() => new(long.MaxValue, timeLimit: null, CancellationToken.None);

    public static ExactRun Start(Problem problem) => new(problem, Solution.OptimalityTolerance, NoBudget());

    /// <summary>A run that uses cuts however short its horizon, and whose first core is too small.</summary>
    public static ExactRun StartAsLong(Problem problem, int widestLattice = AssetGroup.WidestLattice) =>
        new(problem, gap: 0, NoBudget(), widestLattice: widestLattice) { LongestShortHorizon = 0, FirstCoreSize = 4 };

    public static double GapOf(Problem problem, Solution solution) =>
        1 - (solution.LowerBound.Value / problem.Evaluate(solution.Plan).Cost);

    public static void ProvesTheOptimum(Problem problem) => IsProvenOptimum(problem, Solve(problem));

    /// <summary>Checks a solution against brute force.</summary>
    public static void IsProvenOptimum(Problem problem, Solution solution)
    {
        var optimum = Reference.BruteForce(problem);
        var (cost, fec) = Reference.Price(problem, solution.Plan);

        Assert.That(solution.IsOptimal);
        Assert.That(Reference.KeepsLimits(problem, fec));
        Assert.That(cost, Is.EqualTo(optimum).Within(1e-6 * optimum));
        Assert.That(solution.LowerBound, Is.AtMost(optimum * (1 + 1e-11)));
    }
}
