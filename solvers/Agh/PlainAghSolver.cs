using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>
/// A textbook hybrid genetic algorithm. The paper only names AGH, so this is a reconstruction and not the original of
/// Reis (2007).
/// </summary>
public sealed class PlainAghSolver(PlainAghOptions? options = null) : ISolver
{
    private readonly PlainAghOptions options = options ?? new();

    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options.Validate();
        var budget = new Budget(options.MaxEvaluations, options.TimeLimit, cancellation);
        var best = new Incumbent(problem, budget, progress);
        var evolution = new PlainEvolution(problem, options, best, random, budget);
        evolution.CreateFirstGeneration();
        for (var generation = 0; generation < options.Generations && !budget.IsSpent; generation++)
            evolution.Breed();
        return best.ToSolution();
    }
}
