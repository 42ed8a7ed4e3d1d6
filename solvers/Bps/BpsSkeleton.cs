using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Section 4: a constructive heuristic, then depth-first search, then simulated annealing.</summary>
internal sealed class BpsSkeleton(WorkingPlan working, Incumbent best, Budget budget)
{
    private readonly List<PhaseCost> phases = [];

    public Solution Run(CostBenefitOrder order, IBpsMoves moves, IBpsSettings settings)
    {
        ConstructiveHeuristic.Build(working, order, budget);
        EndPhase("constructive");
        DepthFirstSearch.Run(working, moves, best, settings, budget);
        EndPhase("depth-first");
        new Annealing(working, moves, settings).Run(best, budget);
        EndPhase("annealing");

        var solution = best.ToSolution();
        return solution with { Phases = [.. phases, .. solution.Phases] };
    }

    private void EndPhase(string name)
    {
        best.Offer(working);
        phases.Add(new PhaseCost(name, best.Cost));
        if (!budget.IsSpent)
            working.SetPlan(best.Plan);
    }
}
