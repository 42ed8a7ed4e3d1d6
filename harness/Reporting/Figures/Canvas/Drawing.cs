using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>A figure recorded once, when first needed, and played back into each format on any thread.</summary>
internal sealed class Drawing : IDisposable
{
    private const float PointsPerPixel = 72f / FigureLayout.PixelsPerInch;

    // Plots rendered at once can corrupt ScottPlot's font cache.
    private static readonly Lock OneAtATime = new();

    private readonly FigureSettings settings;
    private readonly Lazy<Recording> recording;
    private readonly Lazy<byte[]> svg;

    public Drawing(string kind, Figure figure, FigureSettings settings, FigureStyle style)
    {
        Kind = kind;
        Figure = figure;
        this.settings = settings;
        recording = new Lazy<Recording>(() => Record(style));
        svg = new Lazy<byte[]>(() => SvgFile.Of(recording.Value, style.Fonts));
    }

    public string Kind { get; }

    public Figure Figure { get; }

    public bool HasCaptions => settings.HasCaptions;

    public byte[] Svg => svg.Value;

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
        }
    }

    public void Write(string format, Stream file)
    {
        if (format == "svg")
            file.Write(Svg);
        else if (format == "pdf")
            WritePdf(file);
        else
            PngFile.Write(recording.Value, settings.Dpi, file);
    }

    public void Dispose()
    {
        if (recording.IsValueCreated)
            recording.Value.Picture.Dispose();
    }

    private Recording Record(FigureStyle style)
    {
        lock (OneAtATime)
            return FigureLayout.Record(Figure, settings, style);
    }

    // Through memory, since an error of the file's would be thrown inside Skia's native code.
    private void WritePdf(Stream file)
    {
        var (picture, size) = recording.Value;
        using var bytes = new SKDynamicMemoryWStream();
        using (var document = SKDocument.CreatePdf(bytes))
        {
            var page = document.BeginPage(size.Width * PointsPerPixel, size.Height * PointsPerPixel);
            page.Scale(PointsPerPixel);
            page.DrawPicture(picture);
            document.Close();
        }

        using var data = bytes.DetachAsData();
        file.Write(data.Span);
    }
}

/// <summary>A figure's drawing commands, in pixels of 1/96 inch.</summary>
internal sealed record Recording(SKPicture Picture, SKSize Size);
