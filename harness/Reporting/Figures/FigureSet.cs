using System.Runtime.InteropServices;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>The figures of one report. None is drawn until a file or the page needs it.</summary>
internal sealed class FigureSet : IDisposable
{
    /// <summary>A kind with more figures than this is drawn only if the manifest asks for it.</summary>
    private const int MostByDefault = 60;

    /// <summary>In the page's order. A new kind is one more line here.</summary>
    private static readonly Kind[] Kinds =
    [
        new("comparison", TableFigure.Comparison),
        new("table", TableFigure.Costs),
        new("readings", ReadingsFigure.Of),
        new("panels", BoxplotFigure.Highlighted),
        new("trend", TrendFigure.Of),
        new("gaps", data => GapFigure.Of(data.Comparable)),
        new("spending", SpendingFigure.Of),
        new("sweep", SweepFigure.Of),
        new("convergence", ConvergenceFigure.Of),
        new("profile", data => ProfileFigure.Of(data.Comparable)),
        new("tradeoff", TradeoffFigure.Of),
        new("plan", PlanFigure.Of),
        new("boxplots", BoxplotFigure.Of),
    ];

    public static IReadOnlyList<string> Names => [.. Kinds.Select(kind => kind.Name)];

    public static FigureSet Empty => new();

    /// <summary>Whether the graphics library works on this machine.</summary>
    public static bool CanDraw
    {
        get
        {
            try
            {
                return SkiaSharpVersion.Native is not null;
            }
            catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException)
            {
                return false;
            }
        }
    }

    public IReadOnlyList<Drawing> Drawings { get; private init; } = [];

    /// <summary>By format first, so that threads which take neighbouring files do not wait for one drawing.</summary>
    public IEnumerable<OutputFile> Files =>
        from format in Formats
        from drawing in Drawings
        select new OutputFile($"{drawing.Figure.Name}.{format}", file => drawing.Write(format, file), IsPlot: true);

    public IEnumerable<string> SkippedKindNotes => SkippedKinds.Select(kind =>
        $"There would be over {MostByDefault} figures of the kind '{kind}'. To have them, name it in figures.draw.");

    private IReadOnlyList<string> Formats { get; init; } = [];

    private IReadOnlyList<string> SkippedKinds { get; init; } = [];

    private Typefaces? Fonts { get; init; }

    public static FigureSet Of(ExperimentSummary summary)
    {
        var settings = summary.Manifest.Figures;
        var wanted = Kinds.Where(kind => settings.Draw?.Contains(kind.Name) ?? true).ToList();
        if (wanted.Count == 0)
            return Empty;

        // Fails once and with a remedy, where otherwise every figure would fail.
        if (!CanDraw)
        {
            throw new PlatformNotSupportedException(
                $"the graphics library libSkiaSharp cannot be loaded on {RuntimeInformation.RuntimeIdentifier}. "
                + "The tables and the page are written without figures. Build or install GridMaint on this machine, "
                + "run 'gridmaint report' on another, or set figures: { draw: [] }.");
        }

        var data = new FigureData(summary);
        var scenarios = summary.Rows.Count;
        List<Drawing> drawings = [];
        List<string> skipped = [];
        foreach (var kind in wanted)
        {
            var figures = kind.FiguresOf(data).Select(figure => WithCommonNotes(figure, data, scenarios)).ToList();
            if (settings.Draw is null && figures.Count > MostByDefault)
                skipped.Add(kind.Name);
            else
                drawings.AddRange(figures.Select(figure => new Drawing(kind.Name, figure, settings, data.Style)));
        }

        return new FigureSet
        {
            Drawings = drawings,
            Formats = settings.Formats,
            SkippedKinds = skipped,
            Fonts = data.Style.Fonts,
        };
    }

    /// <summary>To be asked once the files are written.</summary>
    public IEnumerable<string> FontWarnings() => Fonts?.Warnings() ?? [];

    public void Dispose()
    {
        foreach (var drawing in Drawings)
            drawing.Dispose();
    }

    /// <summary>With what holds for every kind: which scenarios are left out, and the manifest's caveat.</summary>
    private static Figure WithCommonNotes(Figure figure, FigureData data, int allScenarios)
    {
        var shown = data.Summary.Rows.Count;
        var part = shown < allScenarios ? data.Words["figures.some-scenarios", shown, allScenarios] : null;
        var caveat = data.Settings.Caveat is { } text ? data.Words.Say(text) : null;
        return figure with { Note = Wording.Paragraph(figure.Note, part, caveat) };
    }

    private sealed record Kind(string Name, Func<FigureData, IEnumerable<Figure>> FiguresOf);
}
