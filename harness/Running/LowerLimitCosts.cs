using GridMaint.Solvers;
using GridMaint.Solvers.Exact;

namespace GridMaint.Running;

/// <summary>
/// What a slightly lower limit in one year adds to the optimal cost, found by solving again. The optimum moves in
/// jumps, so on a small network this can be far from the lower bound's marginal price.
/// </summary>
internal static class LowerLimitCosts
{
    /// <summary>The step in which utilities think of FEC.</summary>
    public const double Step = 0.01;

    // In assets times years times solves. Past this, even bounding every year's problem is not cheap.
    private const long LargestJob = 25_000;

    private static readonly ExactSolver QuickSolver = new(new() { WorkLimit = 0.1 });

    /// <summary>
    /// A cost for each year from 1, which is infinite where no plan keeps the lower limit. Null unless the run's
    /// plan is optimal, and each year's optimum is proven with little work.
    /// </summary>
    public static double[]? Find(Problem problem, RunOutcome outcome, CancellationToken cancellation)
    {
        if (outcome is not { Result.Status: RunStatus.Optimal, Plan: { } optimum })
            return null;
        if ((long)optimum.AssetCount * problem.Horizon * problem.Horizon > LargestJob)
            return null;
        var evaluation = problem.Evaluate(optimum);
        var costs = new double[problem.Horizon];
        for (var year = 1; year <= problem.Horizon; year++)
        {
            if (AddedCost(problem, evaluation, year, cancellation) is not { } cost)
                return null;
            costs[year - 1] = cost;
        }

        return costs;
    }

    private static double? AddedCost(Problem problem, Evaluation optimum, int year, CancellationToken cancellation)
    {
        double[] limits = [.. problem.FecLimits];
        limits[year - 1] -= Step;
        if (limits[year - 1] < 0)
            return double.PositiveInfinity;
        var lower = new Problem(problem.Network, limits, problem.InterestRate, problem.Discounting);
        if (!lower.IsReachable)
            return double.PositiveInfinity;
        if (lower.IsWithinLimit(year, optimum.Fec[year]))
            return 0;

        var solution = QuickSolver.Solve(lower, new SeededRandom(0), progress: null, cancellation);
        return solution.IsOptimal ? Math.Max(0, lower.Evaluate(solution.Plan).Cost - optimum.Cost) : null;
    }
}
