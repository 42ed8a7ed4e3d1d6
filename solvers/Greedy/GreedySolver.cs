using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Greedy;

internal sealed record GreedyOptions : SolverOptions;

/// <summary>The baseline: the greedy plan, with no search. It always finishes, whatever its time limit.</summary>
internal sealed class GreedySolver(GreedyOptions options) : ISolver
{
    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        var budget = new Budget(maxEvaluations: 1, options.TimeLimit, cancellation);
        var best = new Incumbent(problem, budget, progress);
        var plan = GreedyPlan.Build(problem, cancellation);
        best.Offer(plan, problem.Evaluate(plan));
        return new Solution(best.Plan)
        {
            Evaluations = budget.Evaluations,
            Trace = [new TracePoint(budget.Evaluations, best.Cost) { Seconds = budget.SecondsUsed }],
        };
    }
}
