using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>All that came of drawing a report's figures. Drawing writes nothing, and says nothing itself.</summary>
internal sealed record FigureSet(
    IReadOnlyList<Drawing> Drawings, IReadOnlyList<string> Notes, IReadOnlyList<string> Warnings)
{
    /// <summary>A kind with more figures than this is drawn only if the manifest asks for it.</summary>
    private const int MostByDefault = 60;

    public static FigureSet None { get; } = new([], [], []);

    /// <exception cref="PlatformNotSupportedException">The graphics library cannot be loaded.</exception>
    public static FigureSet Draw(ExperimentSummary summary, ReportErrors errors, CancellationToken cancellation)
    {
        var settings = summary.Manifest.Figures;
        var wanted = FigureKinds.All.Where(kind => settings.Draw?.Contains(kind.Name) ?? true).ToList();
        if (wanted.Count == 0)
            return None;
        if (!Renderer.CanDraw)
            throw NoGraphics();

        var data = new FigureData(summary);
        List<Figure> figures = [];
        List<string> notes = [];
        List<string> warnings = [];
        foreach (var kind in wanted)
        {
            var isLimited = settings.Draw is null && kind != FigureKinds.Custom;
            var enoughToTell = isLimited ? MostByDefault + 1 : int.MaxValue;
            var ofKind = errors.Try($"The figure {kind.Name}", () => data.FiguresOf(kind, enoughToTell));
            if (ofKind is not null && settings.Draw is not null && Shortfall(kind, ofKind, data) is { } warning)
                warnings.Add(warning);
            if (isLimited && ofKind?.Count > MostByDefault)
                notes.Add(NotDrawn(kind));
            else
                figures.AddRange(ofKind ?? []);
        }

        var drawings = DrawAll(figures, errors, cancellation);
        return new FigureSet(drawings, notes, [.. warnings, .. WarningsOf(drawings).Distinct()]);
    }

    public IEnumerable<OutputFile> Files() =>
        from drawing in Drawings
        from format in drawing.Figure.Data.Settings.Formats
        let content = drawing.Files[format]
        select new OutputFile($"{drawing.Figure.Name}.{format}", file => file.Write(content), IsPlot: true);

    private static IEnumerable<string> WarningsOf(List<Drawing> drawings) =>
        from alike in drawings.GroupBy(drawing => drawing.Figure.Data.Style)
        from warning in alike.Key.Fonts.Warnings().Concat(SizeWarnings.Of(alike, alike.First().Figure.Data.Settings))
        select warning;

    private static List<Drawing> DrawAll(List<Figure> figures, ReportErrors errors, CancellationToken cancellation)
    {
        var drawn = new ConcurrentDictionary<Figure, Drawing?>();
        void DrawOrFail(Figure figure) =>
            drawn[figure] = errors.Try($"The figure {figure.Name}", () => DrawOne(figure));
        InParallel.ForEach(figures, DrawOrFail, cancellation);
        return [.. figures.Select(figure => drawn[figure]).OfType<Drawing>()];
    }

    // The page shows every chart as SVG.
    private static Drawing DrawOne(Figure figure)
    {
        var formats = figure.Data.Settings.Formats;
        return Renderer.Draw(figure, figure.IsTable ? formats : formats.Union(["svg"]));
    }

    /// <summary>For a kind that was asked for. Null if it gave all that it could be expected to.</summary>
    private static string? Shortfall(FigureKind kind, List<Figure> figures, FigureData data)
    {
        var leftOut = kind.LeftOut(data).ToList();
        var where = figures.Count == 0 ? "here" : $"of {RunNotes.Some(leftOut, Wording.English)}";
        return figures.Count == 0 || leftOut.Count > 0
            ? $"figures.draw names '{kind.Name}', which gives no figure {where}. It needs {kind.Needs}."
            : null;
    }

    private static string NotDrawn(FigureKind kind) =>
        $"The kind '{kind.Name}' would make over {MostByDefault} figures. To have them, name it in figures.draw.";

    private static PlatformNotSupportedException NoGraphics() => new(
        $"the graphics library libSkiaSharp cannot be loaded on {RuntimeInformation.RuntimeIdentifier}. "
        + "The tables and the page are written without figures. Build or install GridMaint on this machine, "
        + "run 'gridmaint report' on another, or set figures: { draw: [] }.");
}
