using System.Diagnostics;
using GridMaint.Reporting.Localization;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>A figure as the content of its files.</summary>
/// <param name="Figure">What was drawn.</param>
/// <param name="Files">By format.</param>
/// <param name="WidthCm">As it came out.</param>
/// <param name="HeightCm">As it came out.</param>
internal sealed record Drawing(
    Figure Figure, IReadOnlyDictionary<string, byte[]> Files, double WidthCm, double HeightCm);

/// <summary>Records a figure once, and plays it back into each format. Any thread may call it.</summary>
internal static class Renderer
{
    private const float PointsPerPixel = 72f / FigureLayout.PixelsPerInch;
    private const double CmPerPixel = 2.54 / FigureLayout.PixelsPerInch;

    // Plots rendered at once can corrupt ScottPlot's font cache.
    private static readonly Lock OneAtATime = new();

    /// <summary>
    /// Whether the graphics library loads on this machine. Where it does not, none of its objects may be made:
    /// a half-built one throws in its finalizer, which ends the process.
    /// </summary>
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

    public static Drawing Draw(Figure figure, IEnumerable<string> formats)
    {
        var (settings, style) = (figure.Data.Settings, figure.Data.Style);
        Recording recording;
        lock (OneAtATime)
            recording = FigureLayout.Record(figure, settings, style);

        using var picture = recording.Picture;
        byte[] Encode(string format) => format switch
        {
            "svg" => SvgFile.Of(recording, style.Fonts),
            "pdf" => PdfOf(recording),
            "png" => PngFile.Of(recording, settings.Dpi),
            _ => throw new UnreachableException($"The format {format} has no encoder."),
        };
        var files = formats.ToDictionary(format => format, Encode);
        return new Drawing(figure, files, recording.Size.Width * CmPerPixel, recording.Size.Height * CmPerPixel);
    }

    /// <summary>Draws a chart that nobody sees, to load the fonts and compile the code.</summary>
    public static void WarmUp()
    {
        var style = new FigureStyle(Wording.English);
        var area = SKRect.Create(400, 300);
        using var recorder = new SKPictureRecorder();
        var surface = new Surface(recorder.BeginRecording(area), style);
        var chart = new Chart(style, Scale.Named(["a", "b"]), Scale.Around("c", [0, 1]));
        chart.AddBands();
        chart.Add(Pen.Series(1), (0, 0), (1, 1));
        lock (OneAtATime)
        {
            chart.ToBody().Draw(surface, area);
            new LegendBox([new LegendEntry("a", Pen.Series(1))], area.Width, style).Draw(surface, 0, 0);
            surface.Write(style.Title.Wrap("A title of two lines", width: 80), 0, 0, style.Title);
        }

        using var picture = recorder.EndRecording();
        SvgFile.Of(new Recording(picture, area.Size), style.Fonts);
    }

    private static byte[] PdfOf(Recording recording)
    {
        var (picture, size) = recording;
        using var bytes = new SKDynamicMemoryWStream();
        using (var document = SKDocument.CreatePdf(bytes))
        {
            var page = document.BeginPage(size.Width * PointsPerPixel, size.Height * PointsPerPixel);
            page.Scale(PointsPerPixel);
            page.DrawPicture(picture);
            document.Close();
        }

        using var data = bytes.DetachAsData();
        return data.ToArray();
    }
}

/// <summary>A figure's drawing commands, in pixels of 1/96 inch.</summary>
internal sealed record Recording(SKPicture Picture, SKSize Size);
