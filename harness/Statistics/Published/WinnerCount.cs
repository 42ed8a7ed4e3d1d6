using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Published;

/// <summary>In how many rows the heuristic with the lowest published mean also has our lowest.</summary>
/// <param name="Rows">Where the published means have one winner, and we have all its rivals' means.</param>
/// <param name="Same">Where it wins with us too.</param>
/// <param name="Tied">Where it shares our lowest mean with another.</param>
internal sealed record WinnerCount(int Rows, int Same, int Tied)
{
    /// <summary>
    /// Null if no row has a published winner. The variants of a sweep share one published mean, so they have none.
    /// </summary>
    public static WinnerCount? Of(IEnumerable<ScenarioSummary> rows)
    {
        var contests = (from row in rows
                        let rivals = row.Heuristics.Where(cell => cell.Published?.Mean is not null).ToList()
                        where rivals.Count > 1
                        where rivals.TrueForAll(cell => cell.HasCosts && cell.Solver.Sweep.Count == 0)
                        let published = Lowest(rivals, cell => cell.Published!.Mean!.Value)
                        where published.Count == 1
                        select (Published: published[0], Ours: Lowest(rivals, cell => cell.Mean!.Value))).ToList();
        var amongOurs = contests.FindAll(contest => contest.Ours.Contains(contest.Published));
        var alone = amongOurs.Count(contest => contest.Ours.Count == 1);
        return contests.Count == 0 ? null : new WinnerCount(contests.Count, alone, amongOurs.Count - alone);
    }

    private static List<SolverSummary> Lowest(List<SolverSummary> cells, Func<SolverSummary, double> cost) =>
        cells.FindAll(cell => Ranks.AreTied(cost(cell), cells.Min(cost)));
}
