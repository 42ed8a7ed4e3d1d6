using GridMaint.Experiments.Grid;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>Every gap at a glance: a row for each scenario or pool, or for each solver if those are many.</summary>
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
        var pools = Pool.AllOf(rows);
        var isCrowded = data.Series.Count > RunFindings.MostSolversNamed && pools.Count * data.Series.Count > MostLanes;
        var isBySolver = data.SharesPens || isCrowded || pools.Count > MostNamedRows;
        var words = data.Words;
        var slack = pools.Exists(pool => pool.Scenario[Axes.FecLimit] is SlackLimit) ? words["slack-limit"] : null;
        var note = isBySolver ? data.Note(words["gaps.by-solver"])
            : pools.Count == rows.Count ? data.Note(words["gaps.by-scenario"])
            : data.Note(words["gaps.by-pool"], data.Notes.MissingNetworks("networks.unequal", pools), slack);
        Body LayOut() => isBySolver ? BySolver(data, rows) : ByPool(data, pools);
        return rows.Count == 0 ? [] : [new Figure("gaps", words["gaps.title", data.Reference], note, LayOut)];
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

    private static Body ByPool(FigureData data, List<Pool> pools)
    {
        var isPooled = pools.Exists(pool => pool.Rows.Count > 1);
        List<double> Spread(Pool pool, Series series) => isPooled
            ? pool.Gaps(series.Solver)
            : [.. pool.Rows[0].CellOf(series.Solver).Costs.Select(cost => Gap(pool.Rows[0], cost))];

        var names = pools.ConvertAll(data.Words.Describe);
        var all = pools.SelectMany(_ => data.Series, Spread).SelectMany(gaps => gaps);
        var chart = new Chart(data.Style, Scale.OfGaps(data.Words["gap-axis"], all), Scale.Rows(names));
        chart.AddBands();
        foreach (var (index, series) in data.Series.Index())
        {
            var lane = ((index + 1.0) / (data.Series.Count + 1)) - 0.5;
            AddSeries(chart, pools.ConvertAll(pool => Spread(pool, series)), series.Pen, lane);
        }

        int LinesOf(string name) => data.Style.Small.Wrap(name, AxisText.NameShare * data.Width).Count;
        var nameLines = Math.Min(MostNameLines, names.Max(LinesOf));
        var rowHeight = Math.Max(RowHeight * nameLines, LaneHeight * (data.Series.Count + 1));
        return chart.ToBody() with
        {
            Legend = [.. data.Legend.Select(entry => entry with { Pen = entry.Pen.MarkersOnly })],
            LeastHeight = Math.Max(150, AxisHeight + (pools.Count * rowHeight)),
        };
    }

    private static void AddSeries(Chart chart, List<List<double>> gapsByRow, Pen pen, double lane)
    {
        var varying = gapsByRow.Index().Where(each => !Standings.AreTied(each.Item.Min(), each.Item.Max()));
        foreach (var (row, gaps) in varying)
            chart.Add(Pen.Solid(pen.Color), (gaps.Min(), row + lane), (gaps.Max(), row + lane));
        var means = gapsByRow.Select((gaps, row) => (gaps.Average(), row + lane));
        chart.Add(pen.MarkersOnly with { MarkerSize = 5.5f }, means);
    }
}
