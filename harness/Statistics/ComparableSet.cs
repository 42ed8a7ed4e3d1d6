using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics;

/// <summary>
/// Solvers, and the rows in which they all have all their costs, so that averages compare like with like. A solver
/// that would cost the others half of their rows or more is left out instead.
/// </summary>
internal sealed class ComparableSet
{
    public ComparableSet(IReadOnlyList<SolverEntry> solvers, IEnumerable<ScenarioSummary> rows)
    {
        var shared = rows.Where(row => row.HasGaps).ToList();
        var rowCounts = solvers.ToDictionary(solver => solver, solver => WithCostsOf(solver, shared).Count);
        var most = rowCounts.Values.Max();

        var leftOut = new HashSet<SolverEntry>();
        foreach (var solver in solvers.OrderByDescending(solver => rowCounts[solver]))
        {
            var remaining = WithCostsOf(solver, shared);
            if (2 * remaining.Count > most || most == 0)
                shared = remaining;
            else
                leftOut.Add(solver);
        }

        Rows = shared;
        Solvers = [.. solvers.Except(leftOut)];
        LeftOut = [.. solvers.Intersect(leftOut)];
    }

    public IReadOnlyList<ScenarioSummary> Rows { get; }

    public IReadOnlyList<SolverEntry> Solvers { get; }

    public IReadOnlyList<SolverEntry> LeftOut { get; }

    private static List<ScenarioSummary> WithCostsOf(SolverEntry solver, List<ScenarioSummary> rows) =>
        rows.FindAll(row => row.CellOf(solver).HasCosts);
}
