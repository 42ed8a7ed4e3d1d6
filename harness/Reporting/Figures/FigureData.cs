using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>A solver as the figures show it.</summary>
internal sealed record Series(SolverEntry Solver, string Title, Pen Pen);

/// <summary>What every kind of figure starts from.</summary>
internal sealed class FigureData(ExperimentSummary summary)
{
    public ExperimentSummary Summary => summary;

    public FigureStyle Style { get; private init; } =
        new(new Wording(summary.Manifest.Figures.Language, summary.Manifest.Titles));

    public Wording Words => Style.Words;

    /// <summary>The room across a figure, in pixels.</summary>
    public float Width => FigureLayout.WidthFor(summary.Manifest.Figures);

    /// <summary>Whether there are more solvers than pens, so that the variants of a sweep must share one.</summary>
    public bool SharesPens => summary.ComparedSolvers.Count > Pen.SeriesCount;

    public IReadOnlyList<Series> Series
    {
        get => field ??= [.. summary.ComparedSolvers.Select(SeriesOf)];
        private init;
    }

    /// <summary>For a figure that sums up many scenarios.</summary>
    public FigureData Comparable => Without(summary.Comparable.LeftOut, "left-out.failed");

    public IReadOnlyList<LegendEntry> Legend =>
        [.. Series.DistinctBy(series => PenName(series.Solver)).Select(LegendEntryOf)];

    /// <summary>What gaps are measured from, as a phrase.</summary>
    public string Reference => Words.Name("reference", summary.GapReference);

    public string PresentCost => Words.PresentCost(summary.Manifest);

    public Notes Notes => new(summary, Words);

    /// <summary>For a chart with a curve for each solver.</summary>
    public float CurvesHeight => 190 + (8 * Legend.Count);

    private string? Omissions { get; init; }

    /// <summary>The same without some solvers, which the note then names with the phrase of this key.</summary>
    public FigureData Without(IReadOnlyList<SolverEntry> solvers, string reason) => solvers.Count == 0 ? this : new(summary)
    {
        Style = Style,
        Series = [.. Series.ExceptBy(solvers, series => series.Solver)],
        Omissions = Wording.Paragraph(Omissions, Notes.LeftOut(reason, solvers, Words)),
    };

    /// <summary>The note of a figure that names the solvers, which ends with what is to be said of them.</summary>
    public string Note(params IEnumerable<string?> sentences) =>
        Wording.Paragraph([.. sentences, Omissions, Notes.OnSolvers()]);

    private string PenName(SolverEntry solver) => SharesPens ? solver.Family : solver.Label;

    private Series SeriesOf(SolverEntry solver)
    {
        var pens = summary.ComparedSolvers.Select(PenName).Distinct().ToList();
        return new Series(solver, Notes.MarkedTitle(solver), Pen.Series(pens.IndexOf(PenName(solver))));
    }

    private LegendEntry LegendEntryOf(Series series)
    {
        var variants = Series.Count(other => PenName(other.Solver) == PenName(series.Solver));
        var text = variants == 1 ? series.Title : Words["variants", Words.Title(series.Solver.Family), variants];
        return new LegendEntry(text, series.Pen);
    }
}
