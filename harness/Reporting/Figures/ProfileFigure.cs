using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>The share of runs that end within x% of the optimum.</summary>
internal static class ProfileFigure
{
    private const int Markers = 6;

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var rows = data.CompleteRows;
        var title = $"{data.Words["Runs within a given gap to", "Execuções até um dado gap para"]} {data.Reference}";
        return rows.Count == 0 ? [] : [new Figure("profile", title, () => Draw(data, title, rows))];
    }

    private static Drawing Draw(FigureData data, string title, List<ScenarioSummary> rows)
    {
        var gaps = data.Series.Select(series => rows.SelectMany(row => row.CellOf(series.Solver).Costs.Select(cost => row.GapPercent(cost)!.Value)).Order().ToArray()).ToList();
        var widest = 1.1 * Math.Max(0.01, gaps.Max(sorted => sorted[^1]));
        static double Share(double[] sorted, double gap) => 100.0 * sorted.Count(other => other <= gap) / sorted.Length;
        var lowest = Math.Min(90, 10 * Math.Floor(gaps.Min(sorted => Share(sorted, 0)) / 10));

        var frame = new Frame(data.Settings, title, data.Series.Select(series => (series.Solver.Label, series.Pen)), data.Words["All scenarios and runs.", "Todos os cenários e execuções."]);
        var chart = new Chart(data.Words, frame.Width, frame.Height);
        chart.SetY(data.Words["Share of runs (%)", "Parcela das execuções (%)"], Chart.Padded([lowest, 100], share: 0.04));
        chart.SetX("Gap (%)", (-0.02 * widest, widest));
        foreach (var (index, sorted) in gaps.Index())
        {
            var steps = sorted.Index().Where(run => run.Item > 0).SelectMany(run => new[] { (run.Item, 100.0 * run.Index / sorted.Length), (run.Item, 100.0 * (run.Index + 1) / sorted.Length) });
            data.Series[index].Pen.LineOnly.Draw(chart.Plot, [(0, Share(sorted, 0)), .. steps, (widest, 100)]);

            // Staggered, so that curves which coincide all still show.
            var marked = Enumerable.Range(0, Markers).Select(mark => widest * (mark + ((index + 0.5) / gaps.Count)) / Markers);
            data.Series[index].Pen.MarkersOnly.Draw(chart.Plot, marked.Select(gap => (gap, Share(sorted, gap))));
        }

        frame.Add(chart);
        return frame.Finish();
    }
}
