using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>Every scenario's gaps at a glance.</summary>
internal static class GapFigure
{
    private const int MostNamedRows = 40;

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var rows = data.CompleteRows;
        var title = $"{data.Words["Gap to", "Gap para"]} {data.Reference}";
        return rows.Count == 0 ? [] : [new Figure("gaps", title, () => Draw(data, title, rows))];
    }

    private static Drawing Draw(FigureData data, string title, List<ScenarioSummary> rows)
    {
        var words = data.Words;
        var isNamed = rows.Count <= MostNamedRows;
        var frame = new Frame(
            data.Settings,
            title,
            data.Series.Select(series => (series.Solver.Label, series.Pen.MarkersOnly)),
            words["Marker: the mean. Line: from the best run to the worst.", "Marcador: a média. Linha: da melhor à pior execução."],
            leastHeight: isNamed ? Math.Max(150, 45 + (rows.Count * Math.Max(14, 6 * (data.Series.Count + 1)))) : 300);
        var chart = new Chart(words, frame.Width, frame.Height);
        chart.SetY(
            isNamed ? "" : words["Scenario, in the table's order", "Cenário, na ordem da tabela"],
            (rows.Count + 0.5, 0.5),
            isNamed
                ? rows.Select((row, index) => (index + 1.0, Typography.Shorten(words.Describe(row.Scenario), frame.Width / 2, Typography.Small)))
                : Enumerable.Range(0, 5).Select(fifth => 1 + (fifth * (rows.Count - 1) / 4)).Select(number => ((double)number, $"{number}")));
        chart.HideGrid(vertical: false);

        var widest = Math.Max(0.01, rows.Max(row => data.Series.Max(series => row.GapPercent(row.CellOf(series.Solver).Costs.Max())))!.Value);
        chart.SetX("Gap (%)", (-0.03 * widest, 1.05 * widest));
        for (var band = 2; isNamed && band <= rows.Count; band += 2)
            chart.Plot.Fill(-widest, 2 * widest, band - 0.5, band + 0.5, Pen.Band);

        foreach (var (index, (solver, pen)) in data.Series.Index())
        {
            var points = rows.Select((row, number) => (Row: row, Cell: row.CellOf(solver), Y: number + 0.5 + ((index + 1.0) / (data.Series.Count + 1)))).ToList();
            foreach (var (row, cell, y) in points.Where(point => !point.Cell.AllTie))
                chart.Plot.Rule(row.GapPercent(cell.Best)!.Value, y, row.GapPercent(cell.Costs.Max())!.Value, y, color: pen.Color);
            pen.MarkersOnly.Draw(chart.Plot, points.Select(point => (point.Row.GapPercent(point.Cell.Mean)!.Value, point.Y)), markerSize: isNamed ? 5.5f : 3);
        }

        frame.Add(chart);
        return frame.Finish();
    }
}
