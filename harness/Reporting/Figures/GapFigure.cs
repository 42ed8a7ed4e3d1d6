using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>Every gap at a glance: a row for each scenario or, with many solvers, for each solver.</summary>
internal static class GapFigure
{
    private const int MostNamedRows = 40;
    private const int MostNameLines = 3;
    private const int MostLanes = 130;
    private const float AxisHeight = 45;
    private const float RowHeight = 14;
    private const float LaneHeight = 5.5f;

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var rows = data.Summary.Comparable.Rows;
        var lanes = rows.Count * data.Series.Count;
        var isBySolver = data.SharesPens || (data.Series.Count > RunFindings.MostSolversNamed && lanes > MostLanes);
        var note = data.Note(data.Words[isBySolver ? "gaps.by-solver" : "gaps.by-scenario"]);
        Body LayOut() => isBySolver ? BySolver(data, rows) : ByScenario(data, rows);
        return rows.Count == 0 ? [] : [new Figure("gaps", data.Words["gaps.title", data.Reference], note, LayOut)];
    }

    private static double Gap(ScenarioSummary row, double? cost) => row.GapPercent(cost)!.Value;

    private static Body BySolver(FigureData data, IReadOnlyList<ScenarioSummary> rows)
    {
        List<double> MeanGaps(Series series) => [.. rows.Select(row => Gap(row, row.CellOf(series.Solver).Mean))];
        var gaps = Scale.OfGaps(data.Words["gap-axis"], data.Series.SelectMany(MeanGaps));
        var chart = new Chart(data.Style, gaps, Scale.Rows(data.Series.Select(series => series.Title)));
        chart.AddBands();
        foreach (var (line, series) in data.Series.Index())
        {
            var means = MeanGaps(series);
            chart.Add(series.Pen.MarkersOnly with { MarkerSize = 4 }, means.Select(gap => (gap, (double)line)));
            chart.Add(Pen.Solid(Pen.Ink, 2), (means.Average(), line - 0.4), (means.Average(), line + 0.4));
        }

        return chart.ToBody() with { LeastHeight = AxisHeight + (RowHeight * data.Series.Count) };
    }

    private static Body ByScenario(FigureData data, IReadOnlyList<ScenarioSummary> rows)
    {
        var words = data.Words;
        var isNamed = rows.Count <= MostNamedRows;
        var names = rows.Select(row => words.Describe(row.Scenario));
        var scenarios = isNamed ? Scale.Rows(names) : Numbered(rows.Count, words);
        var worst = from row in rows
                    from series in data.Series
                    select Gap(row, row.CellOf(series.Solver).Costs.Max());
        var chart = new Chart(data.Style, Scale.OfGaps(words["gap-axis"], worst), scenarios);
        if (isNamed)
            chart.AddBands();
        foreach (var (index, series) in data.Series.Index())
        {
            var lane = ((index + 1.0) / (data.Series.Count + 1)) - 0.5;
            AddSeries(chart, rows, series with { Pen = series.Pen with { MarkerSize = isNamed ? 5.5f : 3 } }, lane);
        }

        int LinesOf(string name) => data.Style.Small.Wrap(name, AxisText.NameShare * data.Width).Count;
        var nameLines = Math.Min(MostNameLines, names.Take(MostNamedRows).Max(LinesOf));
        var rowHeight = Math.Max(RowHeight * nameLines, LaneHeight * (data.Series.Count + 1));
        return chart.ToBody() with
        {
            Legend = [.. data.Legend.Select(entry => entry with { Pen = entry.Pen.MarkersOnly })],
            LeastHeight = isNamed ? Math.Max(150, AxisHeight + (rows.Count * rowHeight)) : 300,
        };
    }

    private static Scale Numbered(int rows, Wording words)
    {
        var marks = Enumerable.Range(0, 5).Select(quarter => quarter * (rows - 1) / 4);
        return new Scale(words["gaps.scenario-number"], rows - 0.5, -0.5)
        {
            Marks = [.. marks.Select(row => new Mark(row, $"{row + 1}"))],
        };
    }

    private static void AddSeries(Chart chart, IReadOnlyList<ScenarioSummary> rows, Series series, double lane)
    {
        List<(double, double)> means = [];
        foreach (var (line, row) in rows.Index())
        {
            var cell = row.CellOf(series.Solver);
            var y = line + lane;
            if (!cell.AllTie)
                chart.Add(Pen.Solid(series.Pen.Color), (Gap(row, cell.Best), y), (Gap(row, cell.Costs.Max()), y));
            means.Add((Gap(row, cell.Mean), y));
        }

        chart.Add(series.Pen.MarkersOnly, means);
    }
}
