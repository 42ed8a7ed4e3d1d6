using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Claims;

namespace GridMaint.Reporting.Figures;

/// <summary>A solver as the figures show it.</summary>
internal sealed record Series(SolverEntry Solver, string Title, Pen Pen);

/// <summary>What every kind of figure starts from.</summary>
internal sealed record FigureData
{
    private readonly ExperimentSummary study;
    private readonly ExperimentSummary summary;

    private readonly List<string> penNames = [];

    public FigureData(ExperimentSummary study)
        : this(study, study.Manifest.Figures, study.Manifest.Figures.Solvers ?? study.Manifest.Solvers)
    {
        SharesPens = summary.ComparedSolvers.Count > Pen.SeriesCount;
        penNames = [.. summary.ComparedSolvers.Select(PenName).Distinct()];
        Series = [.. summary.ComparedSolvers.Select(solver => SeriesOf(solver, Notes.HasStandIns(solver)))];
    }

    // A custom figure may name an exact solver too, and keeps the pens of the other figures.
    private FigureData(FigureData others, Boxplot boxplot, FigureSettings settings)
        : this(others.study, settings, boxplot.Whole.Solvers)
    {
        var withStandIns = boxplot.Whole.Solvers.Where(Notes.HasStandIns).Select(each => boxplot.NameOf(each).Label);
        var inUse = boxplot.Keys.OfType<SweptKey>().Any()
            ? others.Series.Select(series => boxplot.NameOf(series.Solver).Label)
            : others.penNames;
        SharesPens = SolverEntry.ComparedAmong([.. boxplot.Solvers]).Count > Pen.SeriesCount;
        penNames = [.. inUse.Union(boxplot.Solvers.Select(PenName))];
        Series = [.. boxplot.Solvers.Select(solver => SeriesOf(solver, withStandIns.Contains(solver.Label)))];
    }

    private FigureData(ExperimentSummary study, FigureSettings settings, IReadOnlyList<SolverEntry> solvers)
    {
        this.study = study;
        Settings = settings;
        ForTables = study.Narrowed(study.Manifest.Solvers, settings.Shows);
        summary = ForTables.Narrowed(solvers, settings.Shows);
        Style = new FigureStyle(new Wording(Settings.Language, study.Manifest.Titles), Settings);
    }

    /// <summary>Of the scenarios and solvers that charts show.</summary>
    public ExperimentSummary Summary => summary;

    /// <summary>Of the same scenarios, with every solver.</summary>
    public ExperimentSummary ForTables { get; }

    /// <summary>Those that speak only of what is shown, as they were judged in the whole study.</summary>
    public IEnumerable<ClaimFinding> Claims =>
        from finding in study.Claims
        let claim = finding.Claim
        where !claim.Scenarios.Except(summary.Manifest.Scenarios).Any()
        where !claim.First.Variants.Concat(claim.Second.Variants).Except(summary.Manifest.Solvers).Any()
        select finding;

    public FigureSettings Settings { get; }

    public FigureStyle Style { get; }

    public Wording Words => Style.Words;

    /// <summary>The room across a figure, in pixels.</summary>
    public float Width => Style.Width;

    /// <summary>Whether there are more solvers than pens, so that the variants of a sweep must share one.</summary>
    public bool SharesPens { get; }

    public IReadOnlyList<Series> Series { get; private init; } = [];

    /// <summary>For a figure that sums up many scenarios.</summary>
    public FigureData Comparable
    {
        get
        {
            var rows = summary.Comparable.Rows.Count;
            var part = summary.LacksResults ? Words["figures.common-rows", rows, summary.Rows.Count] : null;
            var explained = this with { Omissions = [part, Notes.WithoutGaps(summary.Rows)] };
            return explained.Without(summary.Comparable.LeftOut, "left-out.failed");
        }
    }

    /// <summary>For a figure whose legend is all that names the solvers.</summary>
    public FigureData NamedByLegend => this with { NamesVariants = !SharesPens };

    /// <summary>Whether the variants of a sweep appear under their own names, which the note then explains.</summary>
    public bool NamesVariants { get; init; } = true;

    public IReadOnlyList<LegendEntry> Legend =>
        [.. Series.DistinctBy(series => PenName(series.Solver)).Select(LegendEntryOf)];

    /// <summary>What gaps are measured from, as a phrase.</summary>
    public string Reference => Notes.Reference;

    public string PresentCost => Words.PresentCost(summary.Manifest);

    public RunNotes Notes => new(summary, Words);

    /// <summary>For a chart with a curve for each solver.</summary>
    public float CurvesHeight => 190 + (8 * Legend.Count);

    private IReadOnlyList<string?> Omissions { get; init; } = [];

    public FigureData For(CustomFigure figure) => new(this, figure.Boxplot, figure.Style);

    /// <summary>The same without some solvers, which the note then names with the phrase of this key.</summary>
    public FigureData Without(IReadOnlyList<SolverEntry> solvers, string reason) => this with
    {
        Series = [.. Series.ExceptBy(solvers, series => series.Solver)],
        Omissions = [.. Omissions, RunNotes.LeftOut(reason, solvers, Words)],
    };

    /// <summary>The note of a figure that names the solvers, which ends with what is to be said of them.</summary>
    public string Note(params IEnumerable<string?> sentences)
    {
        var named = NamesVariants ? Series.Select(series => series.Solver) : [];
        return Wording.Paragraph([.. sentences, .. Omissions, Notes.OnSolvers(named)]);
    }

    /// <summary>With what holds for every kind: which scenarios are left out, and the manifest's caveat.</summary>
    public List<Figure> FiguresOf(FigureKind kind, int most = int.MaxValue)
    {
        var caveat = study.Manifest.Caveat is { IsOnFigures: true, Text: var text } ? text : null;
        Figure Completed(Figure figure)
        {
            var words = figure.Data.Words;
            var shown = figure.Data.Summary.Rows.Count;
            var part = shown < study.Rows.Count ? words["figures.some-scenarios", shown, study.Rows.Count] : null;
            var note = Wording.Paragraph(figure.Note, part, caveat is null ? null : words.Say(caveat));
            return figure with { Kind = kind.Name, Note = note };
        }

        return [.. kind.FiguresOf(this).Take(most).Select(Completed)];
    }

    private string PenName(SolverEntry solver) => SharesPens ? solver.Family : solver.Label;

    private Series SeriesOf(SolverEntry solver, bool hasStandIns)
    {
        var title = Words.Title(solver) + (hasStandIns ? RunNotes.FallbackMark : "");
        return new Series(solver, title, Style.PenOf(solver, penNames.IndexOf(PenName(solver))));
    }

    private LegendEntry LegendEntryOf(Series series)
    {
        var variants = Series.Count(other => PenName(other.Solver) == PenName(series.Solver));
        var text = variants == 1 ? series.Title : Words["variants", Words.Title(series.Solver.Family), variants];
        return new LegendEntry(text, series.Pen);
    }
}
