using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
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
        var kinds = wanted.ConvertAll(kind => errors.Try($"The figure {kind.Name}", () => data.FiguresOf(kind)) ?? []);
        var skipped = kinds.FindAll(ofKind => settings.Draw is null && ofKind.Count > MostByDefault);
        var drawings = DrawAll([.. kinds.Except(skipped).SelectMany(ofKind => ofKind)], data, errors, cancellation);
        var warnings = data.Style.Fonts.Warnings().Concat(HeightWarning.Of(drawings, settings));
        return new FigureSet(drawings, [.. skipped.Select(NotDrawn)], [.. warnings]);
    }

    public IEnumerable<OutputFile> Files(FigureSettings settings) =>
        from drawing in Drawings
        from format in settings.Formats
        let content = drawing.Files[format]
        select new OutputFile($"{drawing.Figure.Name}.{format}", file => file.Write(content), IsPlot: true);

    private static List<Drawing> DrawAll(
        List<Figure> figures, FigureData data, ReportErrors errors, CancellationToken cancellation)
    {
        var drawn = new ConcurrentDictionary<Figure, Drawing?>();
        void DrawOrFail(Figure figure) =>
            drawn[figure] = errors.Try($"The figure {figure.Name}", () => DrawOne(figure, data));
        InParallel.ForEach(figures, DrawOrFail, cancellation);
        return [.. figures.Select(figure => drawn[figure]).OfType<Drawing>()];
    }

    // The page shows every chart as SVG.
    private static Drawing DrawOne(Figure figure, FigureData data)
    {
        var formats = figure.IsTable ? data.Settings.Formats : data.Settings.Formats.Union(["svg"]);
        return Renderer.Draw(figure, formats, data.Settings, data.Style);
    }

    private static string NotDrawn(List<Figure> ofKind) =>
        $"The kind '{ofKind[0].Kind}' would make over {MostByDefault} figures. To have them, name it in figures.draw.";

    private static PlatformNotSupportedException NoGraphics() => new(
        $"the graphics library libSkiaSharp cannot be loaded on {RuntimeInformation.RuntimeIdentifier}. "
        + "The tables and the page are written without figures. Build or install GridMaint on this machine, "
        + "run 'gridmaint report' on another, or set figures: { draw: [] }.");
}
