using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>BPS (section 4 of the paper): a constructive heuristic, then depth-first search, then simulated annealing.</summary>
public sealed class BpsSolver(BpsOptions? options = null) : ISolver
{
    private readonly BpsOptions options = options ?? new();

    public Solution Solve(Problem problem, Random random, IProgress<SolverProgress>? progress = null, CancellationToken cancellation = default)
    {
        options.Validate();
        var budget = new Budget(options.MaxEvaluations, options.TimeLimit, cancellation);
        var best = new Incumbent(problem, budget, progress);
        var working = new WorkingPlan(problem);
        var search = new LocalSearch(working, options.Window, random, budget);
        var phases = new List<PhaseCost>();

        ConstructiveHeuristic.Build(working, options.TightLimit, budget);
        EndPhase("constructive");
        DepthFirstSearch.Run(search, best, options, random, budget);
        EndPhase("depth-first");
        Annealing.Run(search, best, options, random, budget);
        EndPhase("annealing");
        return best.ToSolution() with { Phases = phases };

        void EndPhase(string name)
        {
            best.Offer(working);
            phases.Add(new PhaseCost(name, best.Cost));
            if (!budget.IsSpent)
                working.SetPlan(best.Plan);
        }
    }
}
