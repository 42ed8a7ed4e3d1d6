using ScottPlot;

namespace GridMaint.Reporting.Figures.Canvas;

internal sealed record LegendEntry(string Text, Pen Pen);

/// <summary>ScottPlot's legend, set in lines under all of a figure's charts.</summary>
internal sealed class LegendBox
{
    private const float Unlimited = 1e5f;
    private const float LineSymbolWidth = 26;
    private const float MarkerSize = 7;
    private const float SymbolPadding = 3;
    private const int MostLines = 3;
    private const int MostOutOfColumns = 6;

    // ScottPlot clips a legend to its lines, which must leave room for the accents on capitals.
    private const float LineHeight = 17;

    private readonly Legend? legend;
    private readonly float width;
    private readonly FigureStyle style;

    public LegendBox(IReadOnlyList<LegendEntry> entries, float width, FigureStyle style)
    {
        this.width = width;
        this.style = style;
        if (entries.Count == 0)
            return;

        var items = entries.Select(ItemOf).ToList();
        var lineGap = items.Exists(item => item.LabelText.Contains('\n')) ? 4 : 0;

        // A legend asks its plot for further items only if told to.
        legend = new Legend(null!)
        {
            DisplayPlottableLegendItems = false,
            ManualItems = items,
            Orientation = Orientation.Horizontal,
            TightHorizontalWrapping = entries.Count <= MostOutOfColumns,
            SymbolWidth = entries.Any(entry => entry.Pen.Dash is not null) ? LineSymbolWidth : 2 * MarkerSize,
            SymbolHeight = LineHeight,
            SymbolPadding = SymbolPadding,
            Padding = new PixelPadding(0, 0, 0, 4),
            InterItemPadding = new PixelPadding(0, 13, lineGap, 0),
            OutlineWidth = 0,
            BackgroundColor = Colors.Transparent,
            ShadowColor = Colors.Transparent,
        };
        using var paint = Chart.NewPaint();
        Height = legend.GetLayout(new PixelSize(width, Unlimited), paint).LegendRect.Height;
    }

    public float Height { get; }

    public void Draw(Surface surface, float left, float top)
    {
        if (legend is null)
            return;
        using var paint = Chart.NewPaint();
        var before = surface.Canvas.Save();
        surface.Canvas.Translate(left, top);
        legend.Render(surface.Canvas, paint, new PixelRect(0, width, Unlimited, 0), Alignment.UpperLeft);
        surface.Canvas.RestoreToCount(before);
    }

    private LegendItem ItemOf(LegendEntry entry)
    {
        var pen = style.Printed(entry.Pen);
        var item = new LegendItem
        {
            LineColor = pen.Color,
            LineWidth = pen.Dash is null ? 0 : pen.LineWidth,
            LinePattern = pen.Dash ?? LinePattern.Solid,
            MarkerStyle = (pen with { MarkerSize = MarkerSize }).NewMarkerStyle(),
        };
        var room = width - LineSymbolWidth - SymbolPadding;
        var lines = style.Body.Wrap(entry.Text, room);
        var text = lines.Count <= MostLines ? string.Join('\n', lines) : style.Body.Shorten(entry.Text, room);
        item.LabelText = style.Body.Apply(item.LabelStyle, text);
        return item;
    }
}
