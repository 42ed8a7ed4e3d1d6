using ScottPlot;
using ScottPlot.TickGenerators;

namespace GridMaint.Reporting.Figures;

/// <summary>
/// A plot with axes in the one house style. Ticks and margins are worked out here from the measured text,
/// so that no label is clipped or overlaps another at any size or in either language.
/// </summary>
internal sealed class Chart(Wording words, float width, float height)
{
    private const float Gap = 6;
    private const float RightMargin = 18;

    private static readonly float Line = Typography.LineHeight(Typography.Body);

    private Axis x = new("", 0, 1, []);
    private Axis y = new("", 0, 1, []);

    public Plot Plot { get; } = Blank();

    public float Width => width;

    public float Height => height;

    public string Title { get; init; } = "";

    /// <summary>Set it to line up charts that are stacked.</summary>
    public float LeftMargin { get; set; }

    /// <summary>The lines of text under the horizontal axis. Raise it to line up charts that stand side by side.</summary>
    public int TickLines { get; set; }

    public float DataWidth => Math.Max(20, width - LeftMargin - RightMargin);

    private float YLabelLength => Math.Max(60, height - 90);

    public static Plot Blank()
    {
        Typography.Install();
        var plot = new Plot();
        plot.FigureBackground.Color = Colors.Transparent;
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        return plot;
    }

    /// <summary>A range with a little room at both ends, which is never empty even if all values tie.</summary>
    public static (double Low, double High) Padded(IEnumerable<double> values, double share = 0.08)
    {
        var (low, high) = values.Aggregate((Low: double.MaxValue, High: double.MinValue), (range, value) => (Math.Min(range.Low, value), Math.Max(range.High, value)));
        var room = !Statistics.Ranks.AreTied(low, high) ? share * (high - low) : high == 0 ? 1 : 0.002 * Math.Abs(high);
        return (low - room, high + room);
    }

    /// <summary>Sets the vertical axis, which must come first because it decides the left margin.</summary>
    public void SetY(string label, (double Low, double High) range, IEnumerable<(double At, string Text)>? ticks = null)
    {
        y = new Axis(label, range.Low, range.High, [.. ticks ?? RoundTicks(range, Math.Max(3, (height - 50) / 45))]);
        var labelWidth = label.Length == 0 ? 0 : (Typography.Wrap(label, YLabelLength, Typography.Body).Count * Line) + Gap;
        LeftMargin = Math.Max(LeftMargin, labelWidth + y.Ticks.Select(tick => Typography.Width(tick.Text, Typography.Small)).DefaultIfEmpty().Max() + (2 * Gap));
    }

    public void SetX(string label, (double Low, double High) range, IEnumerable<(double At, string Text)>? ticks = null)
    {
        x = new Axis(label, range.Low, range.High, [.. ticks ?? RoundTicks(range, Math.Max(2, DataWidth / 75))]);
        TickLines = x.Ticks.Select(tick => tick.Text.Split('\n').Length).DefaultIfEmpty().Max();
    }

    /// <summary>Every whole number in a range, or every few of them if they would crowd.</summary>
    public IEnumerable<(double At, string Text)> WholeTicks(int first, int last, Func<int, string> text)
    {
        var every = (int)Math.Ceiling((last - first + 1) * (Typography.Width(text(last), Typography.Small) + (2 * Gap)) / DataWidth);
        return Enumerable.Range(first, last - first + 1).Where(value => (value - first) % every == 0).Select(value => ((double)value, text(value)));
    }

    public void HideGrid(bool vertical) => (vertical ? Plot.Grid.XAxisStyle : Plot.Grid.YAxisStyle).IsVisible = false;

    /// <summary>The plot, and a sheet of the same size with its title and axis labels.</summary>
    public Plot[] Finish()
    {
        var title = Typography.Wrap(Title, width - Gap, Typography.Body);
        var xLabel = Typography.Wrap(x.Label, DataWidth, Typography.Body);
        var top = (title.Count * Line) + Gap;
        var bottom = (TickLines * Typography.LineHeight(Typography.Small)) + (xLabel.Count * Line) + (2 * Gap);

        Plot.Layout.Fixed(new PixelPadding(LeftMargin, RightMargin, bottom, top));
        Plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        Plot.Grid.MajorLineColor = Color.FromHex("#E6E6E6");
        Plot.Axes.Top.FrameLineStyle.Width = Plot.Axes.Right.FrameLineStyle.Width = 0;
        Plot.Axes.Left.TickGenerator = new NumericManual([.. y.Ticks.Select(tick => tick.At)], [.. y.Ticks.Select(_ => "")]);
        Plot.Axes.Bottom.TickGenerator = new NumericManual([.. x.Ticks.Select(tick => tick.At)], [.. x.Ticks.Select(_ => "")]);

        var sheet = Sheet.New(width, height);
        var (middleX, baseline) = (LeftMargin + (DataWidth / 2), height - bottom);
        foreach (var (index, line) in title.Index())
            sheet.Write(line, Math.Min(middleX, width - (Typography.Width(line, Typography.Body) / 2) - 2), index * Line, Typography.Body, Alignment.UpperCenter);
        foreach (var (at, text) in y.Ticks)
            sheet.Write(text, LeftMargin - Gap - 1, baseline - (y.Share(at) * (baseline - top)), Typography.Small, Alignment.MiddleRight);
        foreach (var (at, text) in x.Ticks)
        {
            foreach (var (index, line) in text.Split('\n').Index())
                sheet.Write(line, LeftMargin + (x.Share(at) * DataWidth), baseline + Gap + (index * Typography.LineHeight(Typography.Small)), Typography.Small, Alignment.UpperCenter);
        }

        foreach (var (index, line) in xLabel.Index())
            sheet.Write(line, middleX, height - ((xLabel.Count - index) * Line) - 2, Typography.Body, Alignment.UpperCenter);
        foreach (var (index, line) in Typography.Wrap(y.Label, YLabelLength, Typography.Body).Index())
            sheet.Write(line, 1 + (index * Line), (top + baseline) / 2, Typography.Body, Alignment.UpperCenter).LabelRotation = -90;
        return [Plot, sheet];
    }

    /// <summary>Multiples of 1, 2 or 5, with just the decimals that tell them apart.</summary>
    private IEnumerable<(double At, string Text)> RoundTicks((double Low, double High) range, double wanted)
    {
        var rough = (range.High - range.Low) / wanted;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { < 1.5 => 1, < 3.2 => 2, < 7 => 5, _ => 10 };
        var format = range.High >= 1e9 ? "0.#####E+0" : $"F{Math.Clamp((int)-Math.Floor(Math.Log10(step) + 1e-9), 0, 15)}";
        for (var multiple = Math.Ceiling(range.Low / step); multiple * step <= range.High; multiple++)
            yield return (multiple * step, words.Number((multiple * step) + 0.0, format));
    }

    private sealed record Axis(string Label, double Low, double High, (double At, string Text)[] Ticks)
    {
        public double Share(double value) => (value - Low) / (High - Low);
    }
}
