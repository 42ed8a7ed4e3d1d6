using GridMaint.Experiments;
using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>What surrounds every figure's body: the title above, then the legend, source and note below.</summary>
internal static class FigureLayout
{
    public const float PixelsPerInch = 96;

    private const float Margin = 8;
    private const float Gap = 4;

    public static float WidthFor(double cm, float zoom) => (Pixels(cm) / zoom) - (2 * Margin);

    public static Recording Record(Figure figure, FigureSettings settings, FigureStyle style)
    {
        var body = figure.LayOut();
        var width = body.OwnSize?.Width ?? style.Width;
        var title = style.Title.Wrap(settings.HasCaptions && !figure.IsTable ? figure.Title : "", width);
        var legend = new LegendBox(body.Legend, width, style);
        var source = style.Small.Wrap(settings.Source is { } line ? style.Words.Say(line) : "", width);
        var note = style.Note.Wrap(settings.HasCaptions ? figure.Note : "", width);

        var above = Margin + HeightOf(title, style.Title);
        var below = legend.Height + HeightOf(source, style.Small) + HeightOf(note, style.Note) + Margin;
        var room = (Pixels(settings.HeightCm) / style.Zoom) - above - below;
        var area = SKRect.Create(Margin, above, width, body.OwnSize?.Height ?? Math.Max(body.LeastHeight, room));
        var size = new SKSize(Zoomed(area.Right + Margin, style), Zoomed(area.Bottom + below, style));

        using var recorder = new SKPictureRecorder();
        var surface = new Surface(recorder.BeginRecording(SKRect.Create(size)), style);
        surface.Fill(SKRect.Create(size), Colors.White);
        surface.Canvas.Scale(style.Zoom);
        surface.Write(title, Margin, Margin, style.Title);
        body.Draw(surface, area);
        legend.Draw(surface, Margin, area.Bottom);
        var sourceTop = area.Bottom + legend.Height + Gap;
        surface.Write(source, Margin, sourceTop, style.Small);
        surface.Write(note, Margin, sourceTop + HeightOf(source, style.Small), style.Note);
        return new Recording(recorder.EndRecording(), size);
    }

    private static float Zoomed(float length, FigureStyle style) => MathF.Round(length * style.Zoom);

    private static float Pixels(double cm) => MathF.Round((float)cm * PixelsPerInch / 2.54f);

    private static float HeightOf(List<string> lines, TextStyle style) =>
        lines.Count == 0 ? 0 : (lines.Count * style.LineHeight) + Gap;
}
