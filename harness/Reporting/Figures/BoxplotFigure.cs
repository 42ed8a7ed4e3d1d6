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
    private const float NarrowestSlot = 42;
    private const float RowHeight = 19;
    private const float UsualChartHeight = 215;
    private const float LeastChartHeight = 140;

    /// <summary>A figure for each scenario, but one for all the generated networks of a family.</summary>
    public static IEnumerable<Figure> Of(FigureData data)
    {
        var isPooled = data.Summary.Pools.ToLookup(pool => pool.All.Count > 1);
        var single = isPooled[false].Select(pool => pool.All[0]).Where(row => HasCosts(data, row));
        var families = isPooled[true]
            .Where(pool => data.Series.Any(series => pool.HasCosts(series.Solver)))
            .GroupBy(pool => Slice.Of(pool.Scenario.Network.SizeGroup!.Family, pool.Scenario));
        return single.Select(row => OfScenario(data, row)).Concat(families.Select(pools => OfFamily(data, pools)));
    }

    /// <summary>The highlighted scenarios side by side, as in the paper's Figure 5.</summary>
    public static IEnumerable<Figure> Highlighted(FigureData data)
    {
        var rows = data.Summary.HighlightedRows.Where(row => HasCosts(data, row)).ToList();
        string Heading(ScenarioSummary row, int index) =>
            $"({(char)('a' + index)}) {data.Words.Describe(row.Scenario)}";
        Body LayOut() => OfCosts(data, rows, Heading);
        return rows.Count == 0 ? [] : [new Figure("panels", data.Words["panels.title"], Note(data, rows), LayOut)];
    }

    private static Figure OfScenario(FigureData data, ScenarioSummary row) => new(
        $"boxplot-{FileNames.Of(row.Scenario)}",
        data.Words.Describe(row.Scenario),
        Note(data, [row]),
        () => OfCosts(data, [row], heading: (_, _) => ""));

    private static Figure OfFamily(FigureData data, IGrouping<Slice, Pool> pools)
    {
        var words = data.Words;
        Body LayOut()
        {
            var widestGap = pools.SelectMany(_ => data.Series, (pool, series) => pool.Gaps(series.Solver)).Max(
                gaps => gaps.DefaultIfEmpty().Max());
            var panels = pools.Select(pool => BoxplotPanel.OfGaps(data, pool, widestGap)).ToList();
            LegendEntry[] legend = MarksAny(data, panels) ? [new(words["pool.network"], BoxplotChart.Run)] : [];
            return Arrange(data, panels, words["gap-axis"]) with { Legend = legend };
        }

        var unequal = data.Notes.MissingNetworks("networks.unequal", pools);
        var note = data.Note(words["pool.boxplot-note", data.Reference], unequal, pools.Key.Note(words));
        var title = words["pool.title", pools.Key.Title(words)];
        return new Figure($"boxplot-assets-{pools.Key.FileName}", title, note, LayOut);
    }

    private static bool MarksAny(FigureData data, List<BoxplotPanel> panels) =>
        panels.SelectMany(panel => panel.Slots).Any(slot => slot.Marked(data.Settings).Count > 0);

    private static bool HasCosts(FigureData data, ScenarioSummary row) =>
        data.Series.Any(series => row.CellOf(series.Solver).HasCosts);

    private static string Note(FigureData data, List<ScenarioSummary> rows) => data.Note(
        data.Words["boxplot.note"],
        rows.Exists(row => row.LowerBound > 0) ? data.Words["boxplot.gap", data.Reference] : null,
        data.Words["scenario-terms"]);

    private static Body OfCosts(FigureData data, List<ScenarioSummary> rows, Func<ScenarioSummary, int, string> heading)
    {
        var panels = rows.Select((row, index) => BoxplotPanel.OfCosts(data, row, heading(row, index))).ToList();
        return Arrange(data, panels, data.PresentCost) with { Legend = [.. Legend(data, rows, panels)] };
    }

    private static Body Arrange(FigureData data, List<BoxplotPanel> panels, string valueLabel)
    {
        // Solvers stand side by side while a slot can hold a name on two lines, and otherwise each has a row.
        var slot = data.Series.Max(series => SlotFor(series.Title, data.Style.Small));
        var fitting = (int)(data.Width / (AxisWidth + (slot * data.Series.Count)));
        var isUpright = fitting > 0;
        var across = Math.Clamp(fitting, 1, Math.Min(MostAcross, panels.Count));
        var down = (panels.Count + across - 1) / across;

        Chart ChartOf(BoxplotPanel panel, int index) => new BoxplotChart(data, panel, isUpright).Build(
            index % across == 0 ? valueLabel : "",
            slotSize: isUpright ? ((data.Width / across) - AxisWidth) / data.Series.Count : RowHeight);
        var uprightHeight = data.Settings.IsSized ? LeastChartHeight : UsualChartHeight;
        var chartHeight = isUpright ? uprightHeight : AxisWidth + (RowHeight * data.Series.Count);
        return Body.Grid([.. panels.Select(ChartOf)], across) with { LeastHeight = down * chartHeight };
    }

    private static float SlotFor(string title, TextStyle text)
    {
        const float Gap = 6;
        var widestWord = title.Split(' ').Max(text.Width);
        var half = text.Width(title) / 2;
        return Math.Max(NarrowestSlot, Math.Max(widestWord, half) + Gap);
    }

    private static IEnumerable<LegendEntry> Legend(
        FigureData data, List<ScenarioSummary> rows, List<BoxplotPanel> panels)
    {
        var words = data.Words;
        var marks = data.Settings.Marks;
        var markedRuns = words[marks.Contains(BoxplotMark.Runs) ? "boxplot.run" : "boxplot.outlier"];
        if (MarksAny(data, panels))
            yield return new LegendEntry(markedRuns, BoxplotChart.Run);

        var bounded = rows.FindAll(row => row.LowerBound > 0);
        var reference = words[bounded.TrueForAll(row => row.Optimum is not null) ? "proven-optimum" : "lower-bound"];
        if (bounded.Count > 0 && marks.Contains(BoxplotMark.Optimum))
        {
            var value = rows is [var only] ? $": {CostFormat.Alone(only.Reference!.Value, words)}" : "";
            yield return new LegendEntry(reference + value, Pen.Reference);
        }

        var published = panels.SelectMany(panel => panel.Slots, (_, slot) => slot.Published).ToList();
        if (published.Exists(costs => costs?.Best is not null))
            yield return new LegendEntry(words["boxplot.published-best"], BoxplotChart.PublishedBest);
        if (published.Exists(costs => costs?.Mean is not null))
            yield return new LegendEntry(words["boxplot.published-mean"], BoxplotChart.PublishedMean);
    }
}
