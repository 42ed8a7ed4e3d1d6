using GridMaint.Experiments;
using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>What surrounds every figure's body: the title above, then the legend and the note below.</summary>
internal static class FigureLayout
{
    public const float PixelsPerInch = 96;

    private const float Margin = 8;
    private const float Gap = 4;

    /// <summary>The room between the margins.</summary>
    public static float WidthFor(FigureSettings settings) => Pixels(settings.WidthCm) - (2 * Margin);

    public static Recording Record(Figure figure, FigureSettings settings, FigureStyle style)
    {
        var body = figure.LayOut();
        var width = MathF.Ceiling(body.OwnSize?.Width ?? WidthFor(settings));
        var title = style.Title.Wrap(settings.HasCaptions && !figure.IsTable ? figure.Title : "", width);
        var note = style.Note.Wrap(settings.HasCaptions ? figure.Note : "", width);
        var legend = new LegendBox(body.Legend, width, style);

        var above = Margin + HeightOf(title, style.Title);
        var below = legend.Height + HeightOf(note, style.Note) + Margin;
        var bodyHeight = body.OwnSize?.Height ?? Math.Max(body.LeastHeight, Pixels(settings.HeightCm) - above - below);
        var size = new SKSize(width + (2 * Margin), MathF.Round(above + bodyHeight + below));
        var area = SKRect.Create(Margin, above, width, bodyHeight);

        using var recorder = new SKPictureRecorder();
        var surface = new Surface(recorder.BeginRecording(SKRect.Create(size)), style);
        surface.Fill(SKRect.Create(size), Colors.White);
        surface.Write(title, Margin, Margin, style.Title);
        body.Draw(surface, area);
        legend.Draw(surface, Margin, area.Bottom);
        surface.Write(note, Margin, area.Bottom + legend.Height + Gap, style.Note);
        return new Recording(recorder.EndRecording(), size);
    }

    private static float Pixels(double cm) => MathF.Round((float)cm * PixelsPerInch / 2.54f);

    private static float HeightOf(List<string> lines, TextStyle style) =>
        lines.Count == 0 ? 0 : (lines.Count * style.LineHeight) + Gap;
}
