namespace GridMaint.Solvers;

public interface ISolver
{
    /// <summary>
    /// Returns a feasible plan. Unless a time limit is set, the same problem and generator state give the same plan.
    /// </summary>
    /// <exception cref="ArgumentException">No plan keeps the limit: see <see cref="Problem.IsReachable"/>.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default);
}
