using ScottPlot;

namespace GridMaint.Reporting.Figures;

/// <summary>A plot with no axes whose coordinates are pixels from the top left: for titles, legends and tables.</summary>
internal static class Sheet
{
    public static Plot New(float width, float height)
    {
        var plot = Chart.Blank();
        plot.Layout.Frameless();
        plot.HideGrid();
        plot.Axes.SetLimits(0, width, height, 0);
        return plot;
    }

    public static ScottPlot.Plottables.Text Write(this Plot plot, string text, double x, double y, float size, Alignment alignment = Alignment.UpperLeft, bool bold = false, Color? color = null)
    {
        var label = plot.Add.Text(text, x, y);
        (label.LabelFontSize, label.LabelAlignment, label.LabelBold, label.LabelFontColor) = (size, alignment, bold, color ?? Pen.Ink);
        return label;
    }

    public static void Rule(this Plot plot, double x1, double y1, double x2, double y2, float width = 1, Color? color = null) =>
        new Pen(color ?? Pen.Ink, Dash: LinePattern.Solid).Draw(plot, [(x1, y1), (x2, y2)], width);

    public static void Fill(this Plot plot, double left, double right, double bottom, double top, Color fill, Color? outline = null)
    {
        var rectangle = plot.Add.Rectangle(left, right, bottom, top);
        (rectangle.FillColor, rectangle.LineColor, rectangle.LineWidth) = (fill, outline ?? fill, outline is null ? 0 : 1);
    }
}
