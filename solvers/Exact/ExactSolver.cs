using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>Finds a plan and proves how far from the optimum it can be. It draws nothing from the generator.</summary>
public sealed class ExactSolver(ExactOptions? options = null) : ISolver
{
    private readonly ExactOptions options = options ?? new();

    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options.Validate();
        var budget = new Budget(long.MaxValue, options.TimeLimit, cancellation);
        return ExactSearch.Run(new ExactRun(problem, options.Gap, budget, progress), options);
    }
}
