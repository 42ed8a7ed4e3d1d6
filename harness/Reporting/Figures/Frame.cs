using GridMaint.Experiments;
using ScottPlot;

namespace GridMaint.Reporting.Figures;

/// <summary>What surrounds every figure's charts: the title above, then the legend and a note below.</summary>
internal sealed class Frame
{
    private const float PixelsPerCm = 96 / 2.54f;
    private const float Margin = 8;
    private const float SymbolWidth = 30;
    private const float LegendLine = 17;

    private readonly List<string> title;
    private readonly List<string> note;
    private readonly List<(string Text, Pen Pen, float Left, int Row)> legend = [];
    private readonly List<Panel> panels = [];
    private readonly float top;
    private readonly float bottom;

    /// <summary>The figure keeps the manifest's size unless its charts need <paramref name="leastHeight"/>.</summary>
    public Frame(FigureSettings settings, string title, IEnumerable<(string Text, Pen Pen)> legend, string note, float leastHeight = 150)
    {
        Width = WidthFor(settings);
        this.title = Typography.Wrap(title, Width, Typography.Heading, bold: true);
        this.note = Typography.Wrap(note, Width, Typography.Small);
        var (left, row) = (0f, 0);
        foreach (var (text, pen) in legend)
        {
            var shown = Typography.Shorten(text, Width - SymbolWidth, Typography.Body);
            var needed = SymbolWidth + Typography.Width(shown, Typography.Body);
            if (left > 0 && left + needed > Width)
                (left, row) = (0, row + 1);
            this.legend.Add((shown, pen, left, row));
            left += needed + 16;
        }

        top = Margin + (this.title.Count * Typography.LineHeight(Typography.Heading)) + 4;
        bottom = (this.legend.Count == 0 ? 0 : (row + 1) * LegendLine) + (this.note.Count * Typography.LineHeight(Typography.Small)) + Margin + 6;
        Height = Math.Max(leastHeight, MathF.Round((float)settings.HeightCm * PixelsPerCm) - top - bottom);
    }

    /// <summary>The room for charts.</summary>
    public float Width { get; }

    public float Height { get; }

    public static float WidthFor(FigureSettings settings) => MathF.Round((float)settings.WidthCm * PixelsPerCm) - (2 * Margin);

    public void Add(Chart chart, float left = 0, float down = 0) => panels.Add(new Panel(Margin + left, top + down, chart.Width, chart.Height, chart.Finish()));

    public Drawing Finish()
    {
        var fullWidth = Width + (2 * Margin);
        var fullHeight = MathF.Round(top + Height + bottom);
        var sheet = Sheet.New(fullWidth, fullHeight);
        foreach (var (index, line) in title.Index())
            sheet.Write(line, Margin, Margin + (index * Typography.LineHeight(Typography.Heading)), Typography.Heading, bold: true);
        foreach (var (text, pen, left, row) in legend)
        {
            double x = Margin + left, y = top + Height + 2 + ((row + 0.5) * LegendLine);
            pen.LineOnly.Draw(sheet, [(x, y), (x + SymbolWidth - 5, y)]);
            pen.MarkersOnly.Draw(sheet, [(x + (pen.Dash is null ? SymbolWidth - 10 : (SymbolWidth - 5) / 2), y)], markerSize: 7);
            sheet.Write(text, x + SymbolWidth, y, Typography.Body, Alignment.MiddleLeft);
        }

        foreach (var (index, line) in note.Index())
            sheet.Write(line, Margin, fullHeight - Margin - ((note.Count - index) * Typography.LineHeight(Typography.Small)), Typography.Small, color: Pen.Grey);
        return new Drawing(fullWidth, fullHeight, [.. panels, new Panel(0, 0, fullWidth, fullHeight, [sheet])]);
    }
}
