using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>Lays out any figure of boxes: upright where the names fit, and otherwise with a row for each box.</summary>
internal sealed class BoxplotFigure(BoxplotContent content)
{
    private const float AxisWidth = 54;
    private const float NarrowestChart = 140;
    private const float NarrowestSolver = 42;
    private const float NarrowestBox = 9;
    private const float NameGap = 6;
    private const float RowHeight = 16;
    private const float AxisHeight = 34;
    private const float ChartHeightAlone = 170;
    private const float ChartHeightInRows = 115;

    private readonly FigureData data = content.Data;

    public static Figure Of(FigureData data, Boxplot boxplot)
    {
        var content = new BoxplotContent(data, boxplot);
        var text = new BoxplotText(content);
        return new Figure(data, boxplot.Name, text.Title(), text.Note(), new BoxplotFigure(content).LayOut);
    }

    private Body LayOut()
    {
        var room = data.Width - ChartGrid.Gutter(data.Style);
        var uprightWidth = content.Panels.Max(panel => AxisWidth + (NamesIn(panel) * WidthOfAName(panel)));
        var needsNames = content.IsGrouped && data.SharesPens;
        var isUpright = uprightWidth <= room && !needsNames;
        var fitting = isUpright ? Math.Max(1, (int)(room / Math.Max(NarrowestChart, uprightWidth))) : 1;

        var width = room / Math.Min(fitting, content.Panels.Count);
        var all = content.Boxplot.IsShared ? AxisOf(content.Panels) : null;
        Chart ChartOf(BoxPanel panel) => new BoxplotChart(content, panel, all ?? AxisOf([panel]), isUpright)
            .Build(pixelsPerName: isUpright ? (width - AxisWidth) / NamesIn(panel) : RowHeight);

        var text = new BoxplotText(content);
        var grid = new ChartGrid([.. content.Panels.Select(ChartOf)], fitting)
        {
            SideLabel = isUpright ? text.ValueLabel() : "",
            BottomLabel = isUpright ? text.GroupLabel() : text.ValueLabel(),
        };
        var isAlone = content.Panels.Count <= fitting && !data.Settings.IsSized;
        var height = !isUpright ? AxisHeight + (RowHeight * content.Panels.Max(RowsIn))
            : isAlone ? ChartHeightAlone
            : ChartHeightInRows;
        return grid.ToBody(height) with { Legend = [.. text.Legend(namesSolvers: isUpright && content.IsGrouped)] };
    }

    private ValueAxis AxisOf(IEnumerable<BoxPanel> panels) =>
        new(content.Boxplot, [.. panels.SelectMany(panel => panel.AllValues)], data.Words);

    private int NamesIn(BoxPanel panel) => content.IsGrouped ? panel.Clusters.Count : data.Series.Count;

    private int RowsIn(BoxPanel panel) => panel.Clusters.Count * (data.Series.Count + (content.IsGrouped ? 1 : 0));

    private float WidthOfAName(BoxPanel panel)
    {
        if (!content.IsGrouped)
            return Math.Max(NarrowestSolver, data.Series.Max(series => WidthOnTwoLines(series.Title)));
        var boxes = data.Series.Count * NarrowestBox * (content.HasPublished ? 2 : 1);
        return Math.Max(boxes, panel.Clusters.Max(cluster => WidthOnTwoLines(cluster.Name)));
    }

    // A name of two words stays on one line, since either would be left alone.
    private float WidthOnTwoLines(string name)
    {
        var text = data.Style.Small;
        var words = name.Split(' ');
        var width = words.Length <= 2 ? text.Width(name) : Math.Max(words.Max(text.Width), 0.6f * text.Width(name));
        return width + NameGap;
    }
}
