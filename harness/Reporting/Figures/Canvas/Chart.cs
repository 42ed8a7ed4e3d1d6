using ScottPlot;
using ScottPlot.DataSources;
using ScottPlot.Plottables;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>A ScottPlot plot in the report's style.</summary>
internal sealed class Chart(FigureStyle style, Scale x, Scale y)
{
    private readonly List<IPlottable> parts = [];
    private readonly List<(int Row, string Text)> rowHeadings = [];

    public Scale X => x;

    public Scale Y => y;

    /// <summary>Stands over a chart that is one of several.</summary>
    public string Heading { get; init; } = "";

    /// <summary>The room around the data, to line up stacked charts. By default ScottPlot finds it.</summary>
    public PixelPadding? Margins { get; set; }

    public FigureStyle Style => style;

    /// <summary>Text keeps its true width at any resolution only if it is not fitted to the pixels.</summary>
    public static Paint NewPaint() => Unhinted(Paint.NewDisposablePaint());

    public void Add(Pen pen, params IEnumerable<(double X, double Y)> points)
    {
        var coordinates = points.Select(point => new Coordinates(point.X, point.Y)).ToArray();
        if (coordinates.Length == 0)
            return;
        pen = style.Printed(pen);
        parts.Add(new Curve(coordinates)
        {
            LineColor = pen.Color,
            LineWidth = pen.Dash is null ? 0 : pen.LineWidth,
            LinePattern = pen.Dash ?? LinePattern.Solid,
            MarkerStyle = pen.NewMarkerStyle(),
        });
    }

    /// <summary>A rectangle between two corners.</summary>
    public void Fill((double X, double Y) corner, (double X, double Y) opposite, Color fill) => parts.Add(new Rectangle
    {
        CoordinateRect = new CoordinateRect(corner.X, opposite.X, corner.Y, opposite.Y),
        FillColor = style.Printed(fill),
        LineColor = style.Printed(fill),
        LineWidth = 0,
    });

    public void Write(string text, double atX, double atY, bool readsUpwards = false)
    {
        var label = new Text { Location = new Coordinates(atX, atY), LabelAlignment = Alignment.MiddleCenter };
        label.LabelRotation = readsUpwards ? -90 : 0;
        label.LabelText = style.Small.Apply(label.LabelStyle, text);
        parts.Add(label);
    }

    /// <summary>Shades every other slot of the axis that has names.</summary>
    public void AddBands()
    {
        var shade = Pen.Grey.WithAlpha(0.07);
        for (var slot = 1; slot < (y.IsNamed ? y : x).Marks!.Count; slot += 2)
        {
            if (y.IsNamed)
                Fill((x.From, slot - 0.5), (x.To, slot + 0.5), shade);
            else
                Fill((slot - 0.5, y.From), (slot + 0.5, y.To), shade);
        }
    }

    /// <summary>Makes a row that has no name the heading of those under it.</summary>
    public void AddHeading(int row, string text) => rowHeadings.Add((row, text));

    public Body ToBody(float leastHeight = 150) => new ChartGrid([this], mostAcross: 1).ToBody(leastHeight);

    /// <summary>What a chart of this width needs if the names of its rows take several lines.</summary>
    public float HeightForNames(float width) => new AxisText(style, y).HeightForNames(width);

    /// <summary>The lines of text under the horizontal axis.</summary>
    public int TickLines(float width)
    {
        var marks = new AxisText(style, x).Across(width);
        return marks?.Max(mark => (int?)mark.Text.Split('\n').Length) ?? 1;
    }

    public void Draw(Surface surface, SKRect area) => Draw(surface, area, TickLines(area.Width));

    /// <param name="surface">Where to draw.</param>
    /// <param name="area">For the data and its axes.</param>
    /// <param name="tickLines">To leave room for.</param>
    public void Draw(Surface surface, SKRect area, int tickLines)
    {
        using var plot = new Plot();
        plot.PlottableList.AddRange(parts);
        var upright = new AxisText(style, y);
        var left = Margins?.Left ?? upright.NamesWidth(area.Width);
        new AxisText(style, x).SetAcross(plot.Axes.Bottom, area.Width, tickLines, left);
        var labelLines = plot.Axes.Bottom.Label.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length;
        upright.SetUpright(plot.Axes.Left, area.Size, tickLines + labelLines);
        ApplyStyle(plot);

        // ScottPlot renders again whenever the limits have changed, as on a first render they always have.
        plot.RenderManager.RenderStarting += (_, pack) => Unhinted(pack.Paint);
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        var before = surface.Canvas.Save();
        surface.Canvas.Translate(area.Left, area.Top);
        plot.Render(surface.Canvas, new PixelRect(0, area.Width, area.Height, 0));
        foreach (var (row, text) in rowHeadings)
            DrawHeading(surface, text, plot.GetPixel(new Coordinates(x.To, row)));
        surface.Canvas.RestoreToCount(before);
    }

    private static Paint Unhinted(Paint paint)
    {
        paint.SKFont.Hinting = SKFontHinting.None;
        paint.SKFont.LinearMetrics = true;
        return paint;
    }

    // Across the names as well as the data, so that a long heading takes no width from them.
    private void DrawHeading(Surface surface, string heading, Pixel rightEnd)
    {
        const float Indent = 3;
        var text = style.Small.Bold;
        surface.Fill(SKRect.Create(0, rightEnd.Y - (text.LineHeight / 2), rightEnd.X, text.LineHeight), Pen.Heading);
        surface.Write(text.Shorten(heading, rightEnd.X - Indent), Indent, rightEnd.Y, text);
    }

    private void ApplyStyle(Plot plot)
    {
        plot.FigureBackground.Color = Colors.Transparent;
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Axes.SetLimits(x.From, x.To, y.From, y.To);
        plot.Grid.MajorLineColor = Color.FromHex("#E6E6E6");
        plot.Grid.XAxisStyle.IsVisible = !x.IsNamed;
        plot.Grid.YAxisStyle.IsVisible = !y.IsNamed;
        Reserve(plot.Axes.Top, 7);
        Reserve(plot.Axes.Right, new AxisText(style, x).RightMargin);
        plot.Axes.Title.IsVisible = false;
        if (Margins is { } margins)
            plot.Layout.Fixed(margins);
    }

    // A side without an axis still needs room for half of the last tick's text.
    private static void Reserve(IAxis side, float size)
    {
        side.FrameLineStyle.Width = 0;
        side.MinimumSize = size;
        side.MaximumSize = size;
    }

    /// <summary>Takes its dashes off the shared paint, where ScottPlot leaves them for what is drawn next.</summary>
    private sealed class Curve(Coordinates[] points) : Scatter(new ScatterSourceCoordinatesArray(points))
    {
        public override void Render(RenderPack pack)
        {
            base.Render(pack);
            pack.Paint.SKPaint.PathEffect = null;
        }
    }
}
