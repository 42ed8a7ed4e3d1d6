using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>Each run's cost, with a box for each solver, beside the optimum and the published costs.</summary>
internal static class BoxplotFigure
{
    private const int MostAcross = 3;
    private const float AxisWidth = 60;
    private const float NarrowestSlot = 52;
    private const float RowHeight = 19;

    public static IEnumerable<Figure> PerScenario(FigureData data) =>
        from row in data.Summary.Rows
        where HasCosts(data, row)
        let name = $"boxplot-{FileNames.Of(row.Scenario)}"
        select new Figure(name, data.Words.Describe(row.Scenario), Note(data, [row]), () => LayOut(data, [row], false));

    /// <summary>The highlighted scenarios side by side, as in the paper's Figure 5.</summary>
    public static IEnumerable<Figure> Panels(FigureData data)
    {
        var rows = data.Summary.HighlightedRows.Where(row => HasCosts(data, row)).ToList();
        var title = data.Words["panels.title"];
        return rows.Count == 0 ? [] : [new Figure("panels", title, Note(data, rows), () => LayOut(data, rows, true))];
    }

    private static bool HasCosts(FigureData data, ScenarioSummary row) =>
        data.Series.Any(series => row.CellOf(series.Solver).HasCosts);

    private static string Note(FigureData data, List<ScenarioSummary> rows) => data.Note(
        data.Words["boxplot.note"],
        rows.Exists(row => row.LowerBound > 0) ? data.Words["boxplot.gap", data.Reference] : null,
        data.Words["scenario-terms"]);

    private static Body LayOut(FigureData data, List<ScenarioSummary> rows, bool isLettered)
    {
        // Solvers stand side by side while a slot can hold a name on two lines, and otherwise each has a row.
        var slot = data.Series.Max(series => SlotFor(series.Title, data.Style.Small));
        var fitting = (int)(data.Width / (AxisWidth + (slot * data.Series.Count)));
        var isUpright = fitting > 0;
        var across = Math.Clamp(fitting, 1, Math.Min(MostAcross, rows.Count));
        var down = (rows.Count + across - 1) / across;

        Chart ChartOf(ScenarioSummary row, int index) => new BoxplotChart(data, row, isUpright).Build(
            heading: isLettered ? $"({(char)('a' + index)}) {data.Words.Describe(row.Scenario)}" : "",
            costLabel: index % across == 0 ? data.PresentCost : "",
            slotSize: isUpright ? ((data.Width / across) - AxisWidth) / data.Series.Count : RowHeight);
        var chartHeight = isUpright ? 215 : AxisWidth + (RowHeight * data.Series.Count);
        return Body.Grid([.. rows.Select(ChartOf)], across) with
        {
            Legend = [.. Legend(data, rows)],
            LeastHeight = down * chartHeight,
        };
    }

    private static float SlotFor(string title, TextStyle text)
    {
        const float Gap = 6;
        var widestWord = title.Split(' ').Max(text.Width);
        var half = text.Width(title) / 2;
        return Math.Max(NarrowestSlot, Math.Max(widestWord, half) + Gap);
    }

    private static IEnumerable<LegendEntry> Legend(FigureData data, List<ScenarioSummary> rows)
    {
        var words = data.Words;
        var marks = data.Settings.Marks;
        var cells = rows.SelectMany(row => data.Series.Select(series => row.CellOf(series.Solver))).ToList();
        if (marks.Contains(BoxplotMark.Runs))
            yield return new LegendEntry(words["boxplot.run"], BoxplotChart.Run);
        else if (cells.Exists(cell => BoxplotChart.MarkedCosts(cell, data.Settings).Count > 0))
            yield return new LegendEntry(words["boxplot.outlier"], BoxplotChart.Run);

        var bounded = rows.FindAll(row => row.LowerBound > 0);
        var reference = words[bounded.TrueForAll(row => row.Optimum is not null) ? "proven-optimum" : "lower-bound"];
        if (bounded.Count > 0 && marks.Contains(BoxplotMark.Optimum))
        {
            var value = rows is [var only] ? $": {CostFormat.Alone(only.Reference!.Value, words)}" : "";
            yield return new LegendEntry(reference + value, Pen.Reference);
        }

        var published = marks.Contains(BoxplotMark.Published) ? cells.ConvertAll(cell => cell.Published) : [];
        if (published.Exists(costs => costs?.Best is not null))
            yield return new LegendEntry(words["boxplot.published-best"], BoxplotChart.PublishedBest);
        if (published.Exists(costs => costs?.Mean is not null))
            yield return new LegendEntry(words["boxplot.published-mean"], BoxplotChart.PublishedMean);
    }
}
