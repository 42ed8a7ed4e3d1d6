using GridMaint.Experiments.Solvers;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics;

/// <summary>One solver over a whole study. Gaps are in percent.</summary>
/// <param name="Solver">Whose figures these are.</param>
/// <param name="MeanGap">Over the units.</param>
/// <param name="GapInterval">Of that mean.</param>
/// <param name="WorstGap">Of a single run.</param>
/// <param name="MeanRank">Over the units, where 1 is the lowest gap.</param>
/// <param name="OptimumReachedPercent">Of the runs in scenarios whose optimum is proven.</param>
/// <param name="Seconds">Of a run, on average.</param>
/// <param name="TypicalSeconds">The lower median of its runs, which no one slow run sets. Null for a lone run.</param>
/// <param name="StandIns">Runs that have another method's plan.</param>
internal sealed record Standing(
    SolverEntry Solver,
    double MeanGap,
    Interval? GapInterval,
    double WorstGap,
    double MeanRank,
    double? OptimumReachedPercent,
    double Seconds,
    double? TypicalSeconds,
    int StandIns);

/// <summary>Solvers side by side, all over the same scenarios.</summary>
internal sealed class Standings
{
    /// <summary>With fewer units than this, no interval and no test over them is shown.</summary>
    public const int FewestUnitsShown = 6;

    private readonly ComparableSet comparable;

    // For each unit, a figure for each solver.
    private readonly List<double[]> gaps;
    private readonly List<double[]> ranks;

    public Standings(ComparableSet comparable)
    {
        this.comparable = comparable;
        gaps = [.. comparable.Rows.GroupBy(row => row.Unit).Select(MeanGapsIn)];
        ranks = gaps.ConvertAll(RanksOf);
        BestFirst = Units == 0 ? [] : [.. comparable.Solvers.Select(StandingOf).OrderBy(each => each.MeanGap)];
    }

    /// <summary>See <see cref="ScenarioSummary.Unit"/>.</summary>
    public int Units => gaps.Count;

    public IReadOnlyList<Standing> BestFirst { get; }

    public Friedman? Friedman => BestFirst.Count >= Friedman.FewestSolvers ? Friedman.Test(ranks) : null;

    /// <summary>As readers see it: a gap cannot be negative, and a few units give no useful interval.</summary>
    public Interval? ShownInterval(Standing standing) => Units >= FewestUnitsShown && standing.GapInterval is { } whole
        ? whole with { Low = Math.Max(0, whole.Low) }
        : null;

    /// <summary>Gaps tie when the costs behind them do.</summary>
    public static bool AreTied(double gap, double other) => Ranks.AreTied(100 + gap, 100 + other);

    private static double[] RanksOf(double[] gapsInUnit) =>
        [.. Ranks.Doubled(gapsInUnit, AreTied).Select(doubled => doubled / 2.0)];

    private double[] MeanGapsIn(IEnumerable<ScenarioSummary> unit) =>
        [.. comparable.Solvers.Select(solver => unit.Average(row => row.GapPercent(row.CellOf(solver).Mean)!.Value))];

    private Standing StandingOf(SolverEntry solver, int index)
    {
        var rows = comparable.Rows;
        var unitGaps = gaps.ConvertAll(unit => unit[index]);
        var optima = OptimumRecord.Of(solver, rows);
        var times = rows.SelectMany(row => row.CellOf(solver).Runs, (_, run) => run.Result!.Seconds).Order().ToList();
        return new Standing(
            solver,
            MeanGap: unitGaps.Average(),
            GapInterval: Interval.OfMean(unitGaps),
            WorstGap: rows.Max(row => row.GapPercent(row.CellOf(solver).Costs.Max())!.Value),
            MeanRank: ranks.Average(unit => unit[index]),
            OptimumReachedPercent: 100.0 * optima?.Reached / optima?.Runs,
            Seconds: rows.Average(row => row.CellOf(solver).Seconds!.Value),
            TypicalSeconds: times.Count > 1 ? times[(times.Count - 1) / 2] : null,
            StandIns: rows.Sum(row => row.CellOf(solver).Fallbacks));
    }
}
