using GridMaint.Experiments.Solvers;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics;

/// <summary>The heuristics by two counts, mean gap and scenarios won. One with stand-in plans takes no part.</summary>
internal sealed class Contest
{
    private readonly ExperimentSummary summary;
    private readonly List<SolverEntry?> winners;

    public Contest(ExperimentSummary summary)
    {
        this.summary = summary;
        ByGap = [.. summary.Standings.BestFirst.Where(each => !each.Solver.Kind.IsExact && each.StandIns == 0)];
        var solvers = ByGap.Select(standing => standing.Solver).ToList();
        winners = [.. summary.Comparable.Rows.Select(row => row.WinnerAmong(solvers))];
    }

    /// <summary>The lowest first.</summary>
    public IReadOnlyList<Standing> ByGap { get; }

    public int Ties => winners.Count(winner => winner is null);

    public bool IsAlwaysTied => Ties == winners.Count;

    /// <summary>Leads on both counts, and no test prefers a rival. Null if there is no such heuristic.</summary>
    public Standing? Best =>
        ByGap is [var first, _, ..] && ByGap.Skip(1).All(rival => Leads(first, rival)) ? first : null;

    /// <summary>Of the best against the next. Null unless it is over distinct networks, and enough of them.</summary>
    public OverallTest? TestOfLead =>
        Best is { } best && TestOf(best, ByGap[1]) is { IsIndependent: true, CouldReject: true } test ? test : null;

    public int WinsOf(Standing standing) => winners.Count(winner => winner == standing.Solver);

    private bool Leads(Standing first, Standing rival) =>
        !Standings.AreTied(first.MeanGap, rival.MeanGap)
        && WinsOf(first) > WinsOf(rival)
        && TestOf(first, rival).Favoured != rival.Solver;

    private OverallTest TestOf(Standing one, Standing other) =>
        summary.Tests.Overall.First(test => test.Involves(one.Solver) && test.Involves(other.Solver));
}
