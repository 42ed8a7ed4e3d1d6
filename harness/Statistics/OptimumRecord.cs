using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics;

/// <summary>One solver over all scenarios whose optimum is proven.</summary>
internal sealed record OptimumRecord(
    SolverEntry Solver, int Runs, int Reached, double MeanGapPercent, double WorstGapPercent)
{
    /// <summary>Null if the solver has no costs in such a scenario.</summary>
    public static OptimumRecord? Of(SolverEntry solver, IEnumerable<ScenarioSummary> rows)
    {
        var runs = (from row in rows
                    where row.Optimum is not null
                    from cost in row.CellOf(solver).Costs
                    select (Gap: row.GapPercent(cost), IsOptimal: row.ReachesOptimum(cost))).ToList();
        if (runs.Count == 0)
            return null;
        var gaps = runs.ConvertAll(run => run.Gap);
        var reached = runs.Count(run => run.IsOptimal);
        return new OptimumRecord(solver, runs.Count, reached, gaps.Average() ?? 0, gaps.Max() ?? 0);
    }
}
