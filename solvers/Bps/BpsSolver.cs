using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Our strengthened BPS: the paper's three phases, with a local search inside each move.</summary>
public sealed class BpsSolver(BpsOptions? options = null) : ISolver
{
    private readonly BpsOptions options = options ?? new();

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
        var search = new LocalSearch(working, options.Window, random, budget);
        var order = new CostBenefitOrder(problem, options.TightLimit);
        var moves = new StrengthenedMoves(search, options, random);
        return new BpsSkeleton(working, best, budget).Run(order, moves, options);
    }
}
