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
        ForTables = OnShownScenarios(study, settings);
        summary = WithShownSolvers(ForTables, settings);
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
            var part = rows < summary.Rows.Count ? Words["figures.common-rows", rows, summary.Rows.Count] : null;
            return (this with { Omissions = [part] }).Without(summary.Comparable.LeftOut, "left-out.failed");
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

    // All runs stay, so that gaps are measured from the same costs as in the tables.
    private static ExperimentSummary WithShownSolvers(ExperimentSummary study, FigureSettings settings)
    {
        var manifest = study.Manifest;
        if (settings.Solvers is not { } shown)
            return study;
        var part = manifest.Part(shown, manifest.Scenarios) with { Figures = manifest.Figures };
        return new ExperimentSummary(part, study.Runs, study.PlanOf);
    }

    private static ExperimentSummary OnShownScenarios(ExperimentSummary study, FigureSettings settings)
    {
        var manifest = study.Manifest;
        if (settings.Where is not { } shown)
            return study;
        var part = manifest.Part(manifest.Solvers, [.. manifest.Scenarios.Where(shown.Contains)]);
        var figures = manifest.Figures with { Highlight = [.. manifest.Figures.Highlight.Where(shown.Contains)] };
        var runs = study.Runs.Where(run => shown.Contains(run.Task.Scenario));
        return new ExperimentSummary(part with { Figures = figures }, [.. runs], study.PlanOf);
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
