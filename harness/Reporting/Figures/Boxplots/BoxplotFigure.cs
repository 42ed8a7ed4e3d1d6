using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using SkiaSharp;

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
        return new Figure(data, boxplot.Name, text.Title(), text.Note(), new BoxplotFigure(content).LayOut)
        {
            Remark = data.Words.PanelTitles(boxplot),
        };
    }

    private Body LayOut()
    {
        var room = data.Width - ChartGrid.Gutter(data.Style);
        var uprightWidth = content.Panels.Max(panel => AxisWidth + (NamesIn(panel) * WidthOfAName(panel)));
        var needsNames = content.IsGrouped && data.SharesPens;
        var isUpright = uprightWidth <= room && !needsNames;
        var fitting = isUpright ? Math.Max(1, (int)(room / Math.Max(NarrowestChart, uprightWidth))) : 1;

        var width = room / Math.Min(fitting, content.Panels.Count);
        var isAlone = content.Panels.Count <= fitting && !data.Settings.IsSized;
        var height = !isUpright ? AxisHeight + (RowHeight * content.Panels.Max(RowsIn))
            : isAlone ? ChartHeightAlone
            : ChartHeightInRows + (content.ValuesOffTheAxis.Any() ? BoxplotChart.StripFor(isUpright) : 0);
        var text = new BoxplotText(content);
        ChartGrid GridOf(float chartHeight) => new(ChartsOf(width, chartHeight, isUpright), fitting)
        {
            SideLabel = isUpright ? text.ValueLabel() : "",
            BottomLabel = isUpright ? text.GroupLabel() : text.ValueLabel(),
        };

        // Dots and counts are spaced in pixels, so the charts are made again once their height is known.
        var smallest = GridOf(height);
        var least = smallest.ToBody(height).LeastHeight;
        void Draw(Surface surface, SKRect area) =>
            GridOf(height + ((area.Height - least) / smallest.Rows)).Draw(surface, area);

        var legend = text.Legend(namesSolvers: isUpright && content.IsGrouped);
        return new Body(Draw) { LeastHeight = least, Legend = [.. legend] };
    }

    private List<Chart> ChartsOf(float width, float height, bool isUpright)
    {
        var namesWidth = data.Series.Max(series => data.Style.Small.Width(series.Title));
        var (length, across) = isUpright
            ? (height - AxisHeight, width - AxisWidth)
            : (width - AxisWidth - Math.Min(AxisText.NameShare * width, namesWidth), height - AxisHeight);
        var strip = BoxplotChart.StripFor(isUpright);
        ValueAxis AxisOf(IEnumerable<BoxPanel> panels) =>
            new(content.Boxplot, [.. panels.SelectMany(panel => panel.AllValues)], data.Words, length, strip);

        var shared = content.Boxplot.IsShared ? AxisOf(content.Panels) : null;
        return
        [
            .. from panel in content.Panels
               let pixelsPerName = across / (isUpright ? NamesIn(panel) : RowsIn(panel))
               select new BoxplotChart(content, panel, shared ?? AxisOf([panel]), isUpright, pixelsPerName).Build(),
        ];
    }

    private int NamesIn(BoxPanel panel) => content.IsGrouped ? panel.Clusters.Count : data.Series.Count;

    private int RowsIn(BoxPanel panel) => panel.Clusters.Count * (data.Series.Count + (content.IsGrouped ? 1 : 0));

    private float WidthOfAName(BoxPanel panel)
    {
        var slots = panel.Clusters.SelectMany(cluster => cluster.Slots).ToList();
        if (!content.IsGrouped)
        {
            var titles = data.Series.Max(series => WidthOnTwoLines(series.Title));
            var gaps = slots.Max(slot => slot is { Box: not null, Remark: { } gap } ? data.Style.Small.Width(gap) : 0);
            return Math.Max(NarrowestSolver, Math.Max(titles, gaps + (NameGap / 2)));
        }

        // The counts of what is off the axis must not run into each other.
        var mostHidden = slots.Max(slot => slot.Values.Count(value => !content.Boxplot.Shows(value)));
        var count = mostHidden == 0 ? 0 : WidthOnTwoLines($"{mostHidden}");
        var boxes = data.Series.Count * Math.Max(count, NarrowestBox * (content.HasPublished ? 2 : 1));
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
