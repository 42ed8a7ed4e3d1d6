using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Published;

/// <summary>One solver's mean in one scenario, ours and as published.</summary>
internal sealed record MeanPair(double Ours, double Published)
{
    public double DistancePercent => 100 * Math.Abs((Ours / Published) - 1);
}

/// <summary>In how many rows the heuristic with the lowest published mean also has our lowest.</summary>
/// <param name="Rows">Where the published means have one winner, and we have all its rivals' means.</param>
/// <param name="Same">Where it wins with us too.</param>
/// <param name="Tied">Where it shares our lowest mean with another.</param>
internal sealed record WinnerCount(int Rows, int Same, int Tied)
{
    /// <summary>
    /// Null if no row has a published winner. The variants of a sweep share one published mean, so they have none.
    /// </summary>
    public static WinnerCount? Of(IEnumerable<ScenarioSummary> rows) => Of(
        from row in rows
        let rivals = row.Heuristics.Where(cell => cell.Published?.Mean is not null).ToList()
        where rivals.TrueForAll(cell => cell.HasOwnCosts && cell.Solver.Sweep.Count == 0)
        select rivals.ConvertAll(cell => new MeanPair(cell.Mean!.Value, cell.Published!.Mean!.Value)));

    /// <param name="rows">For each row, the means of the rivals in it.</param>
    public static WinnerCount? Of(IEnumerable<List<MeanPair>> rows)
    {
        var contests = (from rivals in rows
                        where rivals.Count > 1
                        let published = Lowest(rivals, means => means.Published)
                        where published.Count == 1
                        select (Published: published[0], Ours: Lowest(rivals, means => means.Ours))).ToList();

        var amongOurs = contests.FindAll(contest => contest.Ours.Contains(contest.Published));
        var alone = amongOurs.Count(contest => contest.Ours.Count == 1);
        return contests.Count == 0 ? null : new WinnerCount(contests.Count, alone, amongOurs.Count - alone);
    }

    private static List<MeanPair> Lowest(List<MeanPair> rivals, Func<MeanPair, double> cost) =>
        rivals.FindAll(means => Ranks.AreTied(cost(means), rivals.Min(cost)));
}
