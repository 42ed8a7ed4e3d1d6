using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>BPS as section 4 of the paper describes it: each move gives one plan, which nothing improves.</summary>
public sealed class PlainBpsSolver(PlainBpsOptions? options = null) : ISolver
{
    private readonly PlainBpsOptions options = options ?? new();

    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options.Validate();
        var budget = new Budget(options.MaxEvaluations, options.TimeLimit, cancellation);
        var best = new Incumbent(problem, budget, progress);
        var working = new WorkingPlan(problem);
        var order = new CostBenefitOrder(problem, options.TightLimit);
        var moves = new PlainMoves(working, order, options.PairMove, random, budget);
        return new BpsSkeleton(working, best, budget).Run(order, moves, options);
    }
}
