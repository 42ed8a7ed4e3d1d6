using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>
/// Our strengthened hybrid genetic algorithm, with a strong local search on each child. The paper only names AGH,
/// so this is a reconstruction and not the original of Reis (2007).
/// </summary>
public sealed class AghSolver(AghOptions? options = null) : ISolver
{
    private readonly AghOptions options = options ?? new();

    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options.Validate();
        var budget = new Budget(options.MaxEvaluations, options.TimeLimit, cancellation);
        var best = new Incumbent(problem, budget, progress);
        var evolution = new StrengthenedEvolution(new WorkingPlan(problem), options, best, random, budget);
        evolution.CreateFirstGeneration();

        var stalled = 0;
        for (var generation = 0; generation < options.Generations; generation++)
        {
            if (stalled == options.StallGenerations || budget.IsSpent)
                break;
            var before = best.Cost;
            evolution.Breed();
            stalled = best.Cost < before ? 0 : stalled + 1;
        }

        return best.ToSolution();
    }
}
