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

    private const double LargestErrorShare = 0.01;
    private const double SummingError = 1e-14;

    private static readonly ExactSolver QuickSolver = new(new() { WorkLimit = 0.1 });

    /// <summary>
    /// A cost for each year from 1, which is infinite where no plan keeps the lower limit. Null unless the run's
    /// plan is optimal, and little work proves each year's cost to within a hundredth of itself.
    /// </summary>
    public static double[]? Find(Problem problem, RunOutcome outcome, CancellationToken cancellation)
    {
        if (outcome is not { Result: { Status: RunStatus.Optimal, LowerBound: { } bound }, Plan: { } optimum })
            return null;
        if ((long)optimum.AssetCount * problem.Horizon * problem.Horizon > LargestJob)
            return null;
        var evaluation = problem.Evaluate(optimum);
        List<AddedCost> years = [];
        for (var year = 1; year <= problem.Horizon; year++)
        {
            if (SolveAgain(problem, evaluation, year, cancellation) is not { } added)
                return null;
            years.Add(added);
        }

        // No error is small against zero, so a zero is held against the other years' costs or the cheapest work.
        var inReach = years.FindAll(year => double.IsFinite(year.Cost));
        var scaleOfZero = inReach.Select(year => year.Cost).Append(CheapestWork(problem.Network)).Max();
        double Scale(AddedCost year) => year.Cost > SummingError * evaluation.Cost ? year.Cost : scaleOfZero;
        double Error(AddedCost year) => Math.Max(year.Error, evaluation.Cost - bound);
        var arePrecise = inReach.TrueForAll(year => Error(year) <= LargestErrorShare * Scale(year));
        return arePrecise ? [.. years.Select(year => year.Cost)] : null;
    }

    private static AddedCost? SolveAgain(Problem problem, Evaluation optimum, int year, CancellationToken cancellation)
    {
        double[] limits = [.. problem.FecLimits];
        limits[year - 1] -= Step;
        if (limits[year - 1] < 0)
            return new AddedCost(double.PositiveInfinity);
        var lower = new Problem(problem.Network, limits, problem.InterestRate, problem.Discounting);
        if (!lower.IsReachable)
            return new AddedCost(double.PositiveInfinity);
        if (lower.IsWithinLimit(year, optimum.Fec[year]))
            return new AddedCost(0);

        var solution = QuickSolver.Solve(lower, new SeededRandom(0), progress: null, cancellation);
        var cost = lower.Evaluate(solution.Plan).Cost;
        var added = new AddedCost(Math.Max(0, cost - optimum.Cost), Error: cost - solution.LowerBound!.Value);
        return solution.IsOptimal ? added : null;
    }

    private static double CheapestWork(Network network) => network.Quantity
        .SelectMany((quantity, asset) => network.TypeOf(asset).Actions.Select(action => quantity * action.Cost))
        .Where(cost => cost > 0)
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();

    /// <summary>The error is how far the second plan's cost lies above its lower bound.</summary>
    private sealed record AddedCost(double Cost, double Error = 0);
}
