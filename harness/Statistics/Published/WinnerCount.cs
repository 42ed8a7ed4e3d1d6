using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Published;

/// <summary>One solver's best or mean in one scenario, ours and as published.</summary>
internal sealed record CostPair(double Ours, double Published)
{
    public double DistancePercent => 100 * Math.Abs((Ours / Published) - 1);
}

/// <summary>In how many rows the heuristic with the lowest published cost also has our lowest.</summary>
/// <param name="Rows">Where the published costs have one winner, and we have all its rivals' costs.</param>
/// <param name="Same">Where it has our lowest cost too.</param>
/// <param name="Tied">Where it shares our lowest cost with another.</param>
internal sealed record WinnerCount(int Rows, int Same, int Tied)
{
    /// <summary>
    /// Null if no row has a published winner. The variants of a sweep share one published cost, so they have none.
    /// </summary>
    public static WinnerCount? Of(IEnumerable<ScenarioSummary> rows, CostStatistic statistic)
    {
        CostPair PairOf(SolverSummary cell) => new(statistic.Ours(cell)!.Value, statistic.PublishedFor(cell)!.Value);
        return Of(
            from row in rows
            let rivals = row.Heuristics.Where(cell => statistic.PublishedFor(cell) is not null).ToList()
            where rivals.TrueForAll(cell => cell.HasOwnCosts && cell.Solver.Sweep.Count == 0)
            select rivals.ConvertAll(PairOf));
    }

    /// <param name="rows">For each row, the costs of the rivals in it.</param>
    public static WinnerCount? Of(IEnumerable<List<CostPair>> rows)
    {
        var contests = (from rivals in rows
                        where rivals.Count > 1
                        let published = Lowest(rivals, costs => costs.Published)
                        where published.Count == 1
                        select (Published: published[0], Ours: Lowest(rivals, costs => costs.Ours))).ToList();
        var amongOurs = contests.FindAll(contest => contest.Ours.Contains(contest.Published));
        var alone = amongOurs.Count(contest => contest.Ours.Count == 1);
        return contests.Count == 0 ? null : new WinnerCount(contests.Count, alone, amongOurs.Count - alone);
    }

    private static List<CostPair> Lowest(List<CostPair> rivals, Func<CostPair, double> cost) =>
        rivals.FindAll(costs => Ranks.AreTied(cost(costs), rivals.Min(cost)));
}
