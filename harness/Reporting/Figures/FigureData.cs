using GridMaint.Experiments;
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

    private readonly List<string> penNames;

    public FigureData(ExperimentSummary study)
        : this(study, study.Manifest.Figures, parent: null)
    {
    }

    private FigureData(ExperimentSummary study, FigureSettings settings, FigureData? parent)
    {
        this.study = study;
        Settings = settings;
        ForTables = study.Narrowed(study.Manifest.Solvers, settings.Shows);
        summary = ForTables.Narrowed(settings.Solvers ?? study.Manifest.Solvers, settings.Shows);
        Style = new FigureStyle(new Wording(Settings.Language, study.Manifest.Titles), Settings);

        // A custom figure may name an exact solver too, and keeps the pens of the other figures.
        var shown = parent is null ? summary.ComparedSolvers : settings.Solvers ?? summary.ComparedSolvers;
        penNames = [.. (parent?.penNames ?? []).Union(shown.Select(PenName))];
        Series = [.. shown.Select(SeriesOf)];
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
    public bool SharesPens => summary.ComparedSolvers.Count > Pen.SeriesCount;

    public IReadOnlyList<Series> Series { get; private init; }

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

    public FigureData For(CustomFigure figure) => new(study, figure.Style, parent: this);

    /// <summary>The same without some solvers, which the note then names with the phrase of this key.</summary>
    public FigureData Without(IReadOnlyList<SolverEntry> solvers, string reason) => this with
    {
        Series = [.. Series.ExceptBy(solvers, series => series.Solver)],
        Omissions = [.. Omissions, RunNotes.LeftOut(reason, solvers, Words)],
    };

    /// <summary>The note of a figure that names the solvers, which ends with what is to be said of them.</summary>
    public string Note(params IEnumerable<string?> sentences) =>
        Wording.Paragraph([.. sentences, .. Omissions, Notes.OnSolvers(NamesVariants)]);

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

    private Series SeriesOf(SolverEntry solver) =>
        new(solver, Notes.MarkedTitle(solver), Style.PenOf(solver, penNames.IndexOf(PenName(solver))));

    private LegendEntry LegendEntryOf(Series series)
    {
        var variants = Series.Count(other => PenName(other.Solver) == PenName(series.Solver));
        var text = variants == 1 ? series.Title : Words["variants", Words.Title(series.Solver.Family), variants];
        return new LegendEntry(text, series.Pen);
    }
}
