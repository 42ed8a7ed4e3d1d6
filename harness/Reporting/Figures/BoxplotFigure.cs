using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using ScottPlot;
using Box = GridMaint.Statistics.Box;

namespace GridMaint.Reporting.Figures;

/// <summary>Boxes are computed here, because ScottPlot's own run their whiskers to the extremes.</summary>
internal static class BoxplotFigure
{
    private const double HalfBox = 0.22;
    private const float NarrowestSlot = 55;

    private static readonly Pen PublishedBest = new(Pen.Ink, MarkerShape.OpenTriangleDown);
    private static readonly Pen PublishedMean = new(Pen.Ink, MarkerShape.Eks);

    public static IEnumerable<Figure> PerScenario(FigureData data) => data.Summary.Rows.Where(row => HasCosts(data, row)).Select(row =>
    {
        var title = data.Words.Describe(row.Scenario);
        return new Figure($"boxplot-{FileNames.Of(row.Scenario)}", title, () => Draw(data, title, [row]));
    });

    /// <summary>The highlighted scenarios side by side, as in the paper's Figure 5.</summary>
    public static IEnumerable<Figure> Panels(FigureData data)
    {
        var rows = data.Highlighted.Where(row => HasCosts(data, row)).ToList();
        var title = data.Words["Cost of each run in the highlighted scenarios", "Custo de cada execução nos cenários em destaque"];
        return rows.Count == 0 ? [] : [new Figure("panels", title, () => Draw(data, title, rows, isLettered: true))];
    }

    private static bool HasCosts(FigureData data, ScenarioSummary row) => data.Series.Any(series => row.CellOf(series.Solver).HasCosts);

    private static Drawing Draw(FigureData data, string title, List<ScenarioSummary> rows, bool isLettered = false)
    {
        var words = data.Words;
        var note = words[
            "Box: quartiles (type 7) and median. Whiskers: the last runs within 1.5 IQR. Points: every run.",
            "Caixa: quartis (tipo 7) e mediana. Hastes: últimas execuções até 1,5 AIQ. Pontos: cada execução."];
        var room = Frame.WidthFor(data.Settings);
        var across = Math.Clamp((int)(room / (70 + (NarrowestSlot * data.Series.Count))), 1, Math.Min(3, rows.Count));
        var down = (rows.Count + across - 1) / across;
        var frame = new Frame(data.Settings, title, Legend(data, rows), note, leastHeight: (down == 1 ? 200 : 240) * down);
        var charts = rows.Select((row, index) =>
        {
            var chart = new Chart(words, frame.Width / across, frame.Height / down) { Title = isLettered ? $"({(char)('a' + index)}) {words.Describe(row.Scenario)}" : "" };
            DrawScenario(data, chart, row, index % across == 0 ? words.PresentCost(data.Summary.Manifest) : "");
            return chart;
        }).ToList();
        foreach (var (index, chart) in charts.Index())
        {
            chart.TickLines = charts.Max(other => other.TickLines);
            frame.Add(chart, index % across * chart.Width, index / across * chart.Height);
        }

        return frame.Finish();
    }

    private static IEnumerable<(string, Pen)> Legend(FigureData data, List<ScenarioSummary> rows)
    {
        var words = data.Words;
        var bounded = rows.FindAll(row => row.LowerBound > 0);
        if (bounded.Count > 0)
        {
            var name = bounded.All(row => row.Optimum is not null) ? words["Proven optimum", "Ótimo provado"] : words["Lower bound", "Limite inferior"];
            yield return (rows is [var only] ? $"{name}: {words.Cost(only.Reference!.Value)}" : name, Pen.Reference);
        }

        if (rows.Any(row => data.Series.Any(series => row.CellOf(series.Solver).Published is not null)))
        {
            yield return (words["Published best", "Melhor publicado"], PublishedBest);
            yield return (words["Published mean", "Média publicada"], PublishedMean);
        }
    }

    private static void DrawScenario(FigureData data, Chart chart, ScenarioSummary row, string axisLabel)
    {
        var cells = data.Series.Select(series => row.CellOf(series.Solver)).ToList();

        // A published cost that only lacks our further digits must not stretch the axis into showing a difference.
        var published = cells.Where(cell => cell.Published is not null).SelectMany(cell => new[] { cell.Published!.Best, cell.Published.Mean }.OfType<double>()
            .Where(cost => !(cell.AllTie && cell.Best - cost is >= 0 and < 1e-4 && cost > 0.999 * cell.Best)));
        double[] reference = row.LowerBound > 0 ? [row.Reference!.Value] : [];
        var range = Chart.Padded([.. cells.SelectMany(cell => cell.Costs), .. published, .. reference]);
        chart.SetY(axisLabel, range);
        var slot = (chart.DataWidth / cells.Count) - 4;
        chart.SetX("", (-0.5, cells.Count - 0.5), cells.Select((cell, index) => ((double)index, Caption(data.Words, row, cell, slot))));
        chart.HideGrid(vertical: true);
        for (var band = 1; band < cells.Count; band += 2)
            chart.Plot.Fill(band - 0.5, band + 0.5, range.Low, range.High, Pen.Band);

        foreach (var cost in reference)
            Pen.Reference.Draw(chart.Plot, [(-0.5, cost), (cells.Count - 0.5, cost)], lineWidth: 1);
        foreach (var (x, cell) in cells.Index())
        {
            if (cell.HasCosts)
                DrawBox(chart.Plot, x, cell.Costs, data.Series[x].Pen, markerSize: Math.Clamp(0.33f * slot / cell.Costs.Count, 3.5f, 6));
            if (cell.Published is not { } costs)
                continue;
            var aside = HalfBox + (7 / slot);
            if (costs.Best is { } best)
                PublishedBest.Draw(chart.Plot, [(x - aside, best)], markerSize: 7);
            if (costs.Mean is { } mean)
                PublishedMean.Draw(chart.Plot, [(x + aside, mean)], markerSize: 6);
        }
    }

    /// <summary>The label, and what a flat or absent box cannot say for itself.</summary>
    private static string Caption(Wording words, ScenarioSummary row, SolverSummary cell, float width)
    {
        string[] remarks = !cell.HasCosts ? [DisplayTable.Absence(row, cell, words)]
            : !cell.AllTie ? []
            : cell.Costs.Count == 1 ? [words.Cost(cell.Best!.Value)]
            : [words[$"all {cell.Costs.Count} at", $"{cell.Costs.Count} iguais a"], words.Cost(cell.Best!.Value)];
        var label = Typography.Shorten(cell.Solver.Label, 2.7f * width, Typography.Small);
        return string.Join('\n', Typography.Wrap(label, width, Typography.Small).Concat(remarks.SelectMany(remark => Typography.Wrap(remark, width, Typography.Small)).Take(4)));
    }

    private static void DrawBox(Plot plot, int x, IReadOnlyList<double> costs, Pen pen, float markerSize)
    {
        var box = Box.Of(costs);
        plot.Rule(x, box.LowerWhisker, x, box.UpperWhisker);
        foreach (var end in new[] { box.LowerWhisker, box.UpperWhisker })
            plot.Rule(x - (HalfBox / 2), end, x + (HalfBox / 2), end);
        plot.Fill(x - HalfBox, x + HalfBox, box.Q1, box.Q3, pen.Color.MixedWith(Colors.White, 0.8), Pen.Ink);
        plot.Rule(x - HalfBox, box.Median, x + HalfBox, box.Median, width: 2);

        // Side by side in run order, so that equal costs stay countable.
        pen.MarkersOnly.Draw(plot, costs.Select((cost, run) => (x + (1.8 * HalfBox * (((run + 0.5) / costs.Count) - 0.5)), cost)), markerSize: markerSize);
    }
}
