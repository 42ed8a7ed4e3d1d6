using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Statistics;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>A step that threw, and what it was working on.</summary>
internal sealed record Failure(string What, Exception Error);

/// <summary>All that came of drawing a report's figures. Drawing writes nothing, and says nothing itself.</summary>
internal sealed record FigureSet(
    IReadOnlyList<Drawing> Drawings,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<Failure> Failures)
{
    /// <summary>A kind with more figures than this is drawn only if the manifest asks for it.</summary>
    private const int MostByDefault = 60;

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

    public static FigureSet Draw(ExperimentSummary summary, CancellationToken cancellation)
    {
        var settings = summary.Manifest.Figures;
        var wanted = FigureKinds.All.Where(kind => settings.Draw?.Contains(kind.Name) ?? true).ToList();
        if (wanted.Count == 0 || !CanDraw)
            return new FigureSet([], [], [], wanted.Count == 0 ? [] : [new Failure("Drawing", NoGraphics())]);

        var data = new FigureData(summary);
        var failures = new ConcurrentQueue<Failure>();
        List<Figure> FiguresOf(FigureKind kind) => Try(kind.Name, () => data.FiguresOf(kind), failures) ?? [];
        var kinds = wanted.ConvertAll(FiguresOf);
        var skipped = kinds.FindAll(ofKind => settings.Draw is null && ofKind.Count > MostByDefault);
        var drawings = DrawAll([.. kinds.Except(skipped).SelectMany(ofKind => ofKind)], data, failures, cancellation);

        var warnings = data.Style.Fonts.Warnings().Concat(HeightWarning.Of(drawings, settings));
        return new FigureSet(drawings, [.. skipped.Select(NotDrawn)], [.. warnings], [.. failures]);
    }

    public IEnumerable<OutputFile> Files(FigureSettings settings) =>
        from drawing in Drawings
        from format in settings.Formats
        let content = drawing.Files[format]
        select new OutputFile($"{drawing.Figure.Name}.{format}", file => file.Write(content), IsPlot: true);

    private static List<Drawing> DrawAll(
        List<Figure> figures, FigureData data, ConcurrentQueue<Failure> failures, CancellationToken cancellation)
    {
        var drawn = new ConcurrentDictionary<Figure, Drawing?>();
        void DrawOrFail(Figure figure) => drawn[figure] = Try(figure.Name, () => DrawOne(figure, data), failures);
        InParallel.ForEach(figures, DrawOrFail, cancellation);
        return [.. figures.Select(figure => drawn[figure]).OfType<Drawing>()];
    }

    // The page shows every chart as SVG.
    private static Drawing DrawOne(Figure figure, FigureData data)
    {
        var formats = figure.IsTable ? data.Settings.Formats : data.Settings.Formats.Union(["svg"]);
        return Renderer.Draw(figure, formats, data.Settings, data.Style);
    }

    private static T? Try<T>(string name, Func<T> step, ConcurrentQueue<Failure> failures)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            failures.Enqueue(new Failure($"The figure {name}", error));
            return default;
        }
    }

    private static string NotDrawn(List<Figure> ofKind) =>
        $"The kind '{ofKind[0].Kind}' would make over {MostByDefault} figures. To have them, name it in figures.draw.";

    private static PlatformNotSupportedException NoGraphics() => new(
        $"the graphics library libSkiaSharp cannot be loaded on {RuntimeInformation.RuntimeIdentifier}. "
        + "The tables and the page are written without figures. Build or install GridMaint on this machine, "
        + "run 'gridmaint report' on another, or set figures: { draw: [] }.");
}
