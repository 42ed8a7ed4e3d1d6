using GridMaint.Experiments;
using GridMaint.Running;
using GridMaint.Running.Store;

namespace GridMaint.Statistics;

/// <summary>What some gaps are measured from, as readers are told.</summary>
internal enum GapReference
{
    Optimum,

    /// <summary>The optimum where it is proven, and a lower bound elsewhere.</summary>
    Bound,
    BestFound,
}

/// <summary>
/// Decides what every gap of a study is measured from: a bound where any scenario has one, and otherwise the best
/// cost found. A scenario that lacks it has no gap.
/// </summary>
internal sealed class GapRule(IEnumerable<FoundRun> runsOfTheStudy, Release release)
{
    private readonly bool usesBounds = runsOfTheStudy.Any(GivesBound);

    /// <summary>The scenario's optimum, or else its lower bound. Null if it has neither.</summary>
    public static double? BoundOf(ScenarioSummary row) =>
        row.Cells.SelectMany(cell => cell.Runs).Any(GivesBound) ? row.Optimum ?? row.LowerBound : null;

    public double? ReferenceOf(ScenarioSummary row) =>
        usesBounds && release.HasOneGapReference ? row.Bound : row.Bound ?? row.BestCost;

    public GapReference NameFor(IEnumerable<ScenarioSummary> rows) =>
        !usesBounds ? GapReference.BestFound
        : rows.All(row => row.Bound == row.Optimum) ? GapReference.Optimum
        : GapReference.Bound;

    // Every cost is at least zero, so a lower bound of zero says nothing.
    private static bool GivesBound(FoundRun run) => run.Result is { Status: RunStatus.Optimal } or { LowerBound: > 0 };
}
