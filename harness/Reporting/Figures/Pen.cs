using ScottPlot;

namespace GridMaint.Reporting.Figures;

/// <summary>How one series is drawn. Series differ in marker and dash as well as colour, so they stay apart in greyscale.</summary>
internal sealed record Pen(Color Color, MarkerShape Marker = MarkerShape.None, LinePattern? Dash = null)
{
    public static readonly Color Ink = Color.FromHex("#1A1A1A");
    public static readonly Color Grey = Color.FromHex("#6E6E6E");
    public static readonly Color Band = Grey.WithAlpha(0.045);

    /// <summary>A line to read the data against: an optimum, a bound or a limit.</summary>
    public static readonly Pen Reference = new(Ink, Dash: new([5, 3], 0, "reference"));

    // Okabe and Ito's palette for colour-blind readers, without its yellow, which is too faint on white.
    private static readonly string[] Colors = ["#0072B2", "#E69F00", "#009E73", "#CC79A7", "#D55E00", "#56B4E9", "#000000"];

    private static readonly MarkerShape[] Markers =
        [MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond, MarkerShape.FilledTriangleDown, MarkerShape.OpenCircle];

    private static readonly float[][] Dashes = [[7, 3], [2, 2], [9, 3, 2, 3], [4, 5], [12, 3]];

    public static Pen Series(int index) => new(
        Color.FromHex(Colors[index % Colors.Length]),
        Markers[index % Markers.Length],
        index % (Dashes.Length + 1) is var dash and > 0 ? new LinePattern(Dashes[dash - 1], 0, $"series {dash}") : LinePattern.Solid);

    public Pen MarkersOnly => this with { Dash = null };

    public Pen LineOnly => this with { Marker = MarkerShape.None };

    public void Draw(Plot plot, IEnumerable<(double X, double Y)> points, float lineWidth = 1.5f, float markerSize = 6)
    {
        var coordinates = points.Select(point => new Coordinates(point.X, point.Y)).ToArray();
        if (Dash is { } dash && coordinates.Length > 1)
        {
            var line = plot.Add.ScatterLine(coordinates, Color);
            (line.LineWidth, line.LinePattern) = (lineWidth, dash);
            plot.Add.Plottable(new EndOfDashes());
        }

        if (Marker != MarkerShape.None && coordinates.Length > 0)
        {
            var markers = plot.Add.ScatterPoints(coordinates, Color);
            (markers.MarkerShape, markers.MarkerSize) = (Marker, markerSize);
            markers.MarkerLineWidth = Marker.ToString().StartsWith("Filled", StringComparison.Ordinal) ? 0 : 1.2f;
        }
    }

    /// <summary>ScottPlot leaves a line's dashes on its shared paint, and Skia's SVG writer then complains of every filled shape.</summary>
    private sealed class EndOfDashes : IPlottable
    {
        public bool IsVisible { get; set; } = true;

        public IAxes Axes { get; set; } = new Axes();

        public IEnumerable<LegendItem> LegendItems => [];

        public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

        public void Render(RenderPack rp) => rp.Paint.SKPaint.PathEffect = null;
    }
}
