using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>What a figure holds between its title and its note.</summary>
/// <param name="Draw">Fills the area that it is given.</param>
internal sealed record Body(Action<Surface, SKRect> Draw)
{
    private const float RowGap = 10;

    public IReadOnlyList<LegendEntry> Legend { get; init; } = [];

    /// <summary>The figure keeps the manifest's height unless its body needs more.</summary>
    public float LeastHeight { get => Math.Max(field, HeightForNames); init; } = 150;

    /// <summary>For a body that is as large as its text, whatever the manifest says.</summary>
    public SKSize? OwnSize { get; init; }

    private float HeightForNames { get; init; }

    /// <summary>Charts in rows, whose headings and axes line up. A short last row still fills the width.</summary>
    public static Body Grid(IReadOnlyList<Chart> charts, int across)
    {
        var rows = charts.Chunk(across).ToList();
        void Draw(Surface surface, SKRect area)
        {
            var pitch = (area.Height + RowGap) / rows.Count;
            foreach (var (index, row) in rows.Index())
            {
                var top = area.Top + (index * pitch);
                var band = new SKRect(area.Left, top, area.Right, top + pitch - RowGap);
                DrawRow(surface, row, band, hasGutter: across > 1);
            }
        }

        var tallest = charts.Max(chart => chart.HeightForNames(chart.Style.Width / across));
        return new Body(Draw) { HeightForNames = (rows.Count * (tallest + RowGap)) - RowGap };
    }

    private static void DrawRow(Surface surface, Chart[] charts, SKRect area, bool hasGutter)
    {
        var text = surface.Style.Body;

        // Only the first chart names the vertical axis, which should not make it narrower than the others.
        var gutter = hasGutter ? text.LineHeight + 4 : 0;
        var width = (area.Width - gutter) / charts.Length;
        var headings = charts.Select(chart => text.Wrap(chart.Heading, width - 4)).ToList();
        var headingHeight = headings.Max(lines => lines.Count) * text.LineHeight;
        var tickLines = charts.Max(chart => chart.TickLines(width));
        foreach (var (index, chart) in charts.Index())
        {
            var right = area.Left + gutter + ((index + 1) * width);
            var left = index == 0 ? area.Left : right - width;
            surface.Write(headings[index], right - (width / 2), area.Top, text, SKTextAlign.Center);
            chart.Draw(surface, new SKRect(left, area.Top + headingHeight, right, area.Bottom), width, tickLines);
        }
    }
}
