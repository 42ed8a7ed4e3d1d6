using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>How a series is drawn. Series differ in marker and dash too, so they stay apart in greyscale.</summary>
internal sealed record Pen(Color Color, MarkerShape Marker = MarkerShape.None, LinePattern? Dash = null)
{
    public const int SeriesCount = 12;

    public static readonly Color Ink = Color.FromHex("#1A1A1A");
    public static readonly Color Grey = Color.FromHex("#6E6E6E");
    public static readonly Color Band = Color.FromHex("#F3F3F3");
    public static readonly Color Heading = Color.FromHex("#E4E4E4");

    /// <summary>A line to read the data against: an optimum, a bound or a limit.</summary>
    public static readonly Pen Reference = new(Ink, Dash: new([5, 3], 0, "reference")) { LineWidth = 1 };

    /// <summary>Where an axis is cut short.</summary>
    public static readonly Pen Cut = new(Grey, Dash: new([1, 2], 0, "cut")) { LineWidth = 0.8f };

    // Okabe and Ito's palette for colour-blind readers without its faint yellow, then five of Tol's.
    private static readonly string[] Palette =
    [
        "#0072B2", "#E69F00", "#009E73", "#CC79A7", "#D55E00", "#56B4E9",
        "#000000", "#882255", "#999933", "#332288", "#888888", "#117733",
    ];

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown, MarkerShape.OpenCircle, MarkerShape.OpenSquare, MarkerShape.OpenTriangleUp,
        MarkerShape.OpenDiamond, MarkerShape.Cross, MarkerShape.Asterisk, MarkerShape.TriUp,
    ];

    private static readonly float[][] Dashes = [[], [7, 3], [2, 2], [9, 3, 2, 3], [4, 5]];

    public float LineWidth { get; init; } = 1.5f;

    public float MarkerSize { get; init; } = 6;

    public Pen MarkersOnly => this with { Dash = null };

    public Pen LineOnly => this with { Marker = MarkerShape.None };

    public static Pen Solid(Color color, float width = 1) => new(color, Dash: LinePattern.Solid) { LineWidth = width };

    public static Pen Series(int index)
    {
        var dashes = Dashes[index % Dashes.Length];
        var pattern = dashes.Length == 0 ? LinePattern.Solid : new LinePattern(dashes, 0, $"series {index}");

        // Each further round of the colours takes the markers one step on.
        var marker = Markers[(index + (index / SeriesCount)) % SeriesCount];
        return new Pen(Color.FromHex(Palette[index % SeriesCount]), marker, pattern);
    }

    /// <summary>The colour as a background for text and markers: 0 is white, and 1 the colour itself.</summary>
    public Color Tint(double strength) => Color.MixedWith(Colors.White, 1 - strength);

    public MarkerStyle NewMarkerStyle()
    {
        var isFilled = Marker.ToString().StartsWith("Filled", StringComparison.Ordinal);
        return new MarkerStyle(Marker, MarkerSize, Color)
        {
            IsVisible = Marker != MarkerShape.None,
            LineWidth = isFilled ? 0 : 1.2f,
            CustomRenderer = Marker == MarkerShape.None ? null : new Undashed(Marker.GetMarker()),
        };
    }

    /// <summary>ScottPlot leaves a line's dashes on its paint, and Skia's SVG writer then complains.</summary>
    private sealed class Undashed(IMarker marker) : IMarker
    {
        public void Render(SKCanvas canvas, Paint paint, Pixel center, float size, MarkerStyle markerStyle)
        {
            paint.SKPaint.PathEffect = null;
            marker.Render(canvas, paint, center, size, markerStyle);
        }
    }
}
