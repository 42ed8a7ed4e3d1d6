using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>Charts of one size in even rows, whose headings and axes line up.</summary>
internal sealed class ChartGrid
{
    private const float RowGap = 8;
    private const float LabelGap = 4;

    // An axis's numbers push the data to the right of a chart's middle, and its heading follows.
    private const float HeadingShift = 5;

    private readonly IReadOnlyList<Chart> charts;
    private readonly TextStyle text;
    private readonly int across;
    private readonly int down;

    public ChartGrid(IReadOnlyList<Chart> charts, int mostAcross)
    {
        this.charts = charts;
        text = charts[0].Style.Body;
        down = (charts.Count + mostAcross - 1) / mostAcross;
        across = (charts.Count + down - 1) / down;
    }

    /// <summary>Names the upright axis of all the charts, once.</summary>
    public string SideLabel { get; init; } = "";

    /// <summary>Names their horizontal axis, once.</summary>
    public string BottomLabel { get; init; } = "";

    public int Rows => down;

    private float Width => charts[0].Style.Width;

    /// <summary>What a side label of one line takes from the charts.</summary>
    public static float Gutter(FigureStyle style) => style.Body.LineHeight + LabelGap;

    /// <param name="chartHeight">The least that a chart needs with one line of marks, and no heading.</param>
    public Body ToBody(float chartHeight)
    {
        var gutter = HeightOf(text.Wrap(SideLabel, float.MaxValue));
        var width = (Width - gutter) / across;
        var furtherTicks = (TickLines(width) - 1) * charts[0].Style.Small.LineHeight;
        var tallest = charts.Max(chart => chart.HeightForNames(width));
        var row = HeadingHeight(width) + Math.Max(chartHeight + furtherTicks, tallest);
        var bottom = HeightOf(text.Wrap(BottomLabel, Width - gutter));
        return new Body(Draw) { LeastHeight = (down * (row + RowGap)) - RowGap + bottom };
    }

    private float HeightOf(List<string> label) => label.Count == 0 ? 0 : (label.Count * text.LineHeight) + LabelGap;

    private List<string> HeadingOf(Chart chart, float width) => text.Wrap(chart.Heading, width - (2 * HeadingShift));

    private float HeadingHeight(float width) => charts.Max(chart => HeadingOf(chart, width).Count) * text.LineHeight;

    private int TickLines(float width) => charts.Max(chart => chart.TickLines(width));

    public void Draw(Surface surface, SKRect area)
    {
        var side = text.Wrap(SideLabel, area.Height - RowGap);
        surface.WriteUpwards(side, area.Left, area.MidY, text);
        area.Left += HeightOf(side);

        var bottom = text.Wrap(BottomLabel, area.Width - (2 * HeadingShift));
        area.Bottom -= HeightOf(bottom);
        surface.Write(bottom, area.MidX + HeadingShift, area.Bottom, text, SKTextAlign.Center);
        DrawCharts(surface, area);
    }

    private void DrawCharts(Surface surface, SKRect area)
    {
        var width = area.Width / across;
        var pitch = (area.Height + RowGap) / down;
        var headingHeight = HeadingHeight(width);
        var tickLines = TickLines(width);
        foreach (var (index, chart) in charts.Index())
        {
            var (row, column) = Math.DivRem(index, across);
            var cell = SKRect.Create(area.Left + (column * width), area.Top + (row * pitch), width, pitch - RowGap);
            surface.Write(HeadingOf(chart, width), cell.MidX + HeadingShift, cell.Top, text, SKTextAlign.Center);
            cell.Top += headingHeight;
            chart.Draw(surface, cell, tickLines);
        }
    }
}
