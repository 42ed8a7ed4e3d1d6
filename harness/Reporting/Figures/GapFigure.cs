using GridMaint.Experiments.Grid;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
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
        var isCrowded = data.Series.Count > HeuristicFindings.MostNamed && pools.Count * data.Series.Count > MostLanes;
        var isBySolver = data.SharesPens || isCrowded || pools.Count > MostNamedRows;
        var words = data.Words;
        var slack = pools.Exists(pool => pool.Scenario[Axes.FecLimit] is SlackLimit) ? words["slack-limit"] : null;
        var note = isBySolver ? data.Note(words["gaps.by-solver"])
            : pools.Count == rows.Count ? data.Note(words["gaps.by-scenario"])
            : data.Note(words["gaps.by-pool"], data.Notes.MissingNetworks("networks.unequal", pools), slack);
        Body LayOut() => isBySolver ? BySolver(data, rows) : ByPool(data, pools);
        return rows.Count == 0 ? [] : [new Figure(data, "gaps", words["gaps.title", data.Reference], note, LayOut)];
    }

    private static double Gap(ScenarioSummary row, double? cost) => row.GapPercent(cost)!.Value;

    private static Body BySolver(FigureData data, IReadOnlyList<ScenarioSummary> rows)
    {
        List<double> MeanGaps(Series series) => [.. rows.Select(row => Gap(row, row.CellOf(series.Solver).Mean))];
        var gaps = Scale.OfGaps(data.Words["gap-axis"], data.Series.SelectMany(MeanGaps));
        var chart = new Chart(data.Style, gaps, Scale.Rows(data.Series.Select(series => series.Title)));
        if (data.Series.Count > 2)
            chart.AddBands();
        foreach (var (line, series) in data.Series.Index())
        {
            var means = MeanGaps(series);
            chart.Add(series.Pen.MarkersOnly with { MarkerSize = 4 }, means.Select(gap => (gap, (double)line)));
            chart.Add(Pen.Solid(Pen.Ink, 2), (means.Average(), line - 0.4), (means.Average(), line + 0.4));
        }

        return chart.ToBody(AxisHeight + (RowHeight * data.Series.Count));
    }

    private static Body ByPool(FigureData data, List<Pool> pools)
    {
        var isPooled = pools.Exists(pool => pool.Rows.Count > 1);
        List<double> Spread(Pool pool, Series series) => isPooled
            ? pool.Gaps(series.Solver)
            : [.. pool.Rows[0].CellOf(series.Solver).Costs.Select(cost => Gap(pool.Rows[0], cost))];

        var lines = LinesOf(pools, data.Words);
        var names = lines.ConvertAll(line => line.Pool is null ? "" : line.Text);
        var all = pools.SelectMany(_ => data.Series, Spread).SelectMany(gaps => gaps);
        var chart = new Chart(data.Style, Scale.OfGaps(data.Words["gap-axis"], all), Scale.Rows(names));
        chart.AddBands();
        var headings = lines.Index().Where(line => line.Item.Pool is null).ToList();
        foreach (var (row, heading) in headings)
            chart.AddHeading(row, heading.Text);
        foreach (var (index, series) in data.Series.Index())
        {
            var lane = ((index + 1.0) / (data.Series.Count + 1)) - 0.5;
            var gaps = lines.Index().Except(headings).Select(line => (line.Index, Spread(line.Item.Pool!, series)));
            AddSeries(chart, [.. gaps], series.Pen, lane);
        }

        int LineCount(string name) => data.Style.Small.Wrap(name, AxisText.NameShare * data.Width).Count;
        var nameLines = Math.Min(MostNameLines, names.Max(LineCount));
        var rowHeight = Math.Max(RowHeight * nameLines, LaneHeight * (data.Series.Count + 1));
        return chart.ToBody(Math.Max(150, AxisHeight + (lines.Count * rowHeight))) with
        {
            Legend = [.. data.Legend.Select(entry => entry with { Pen = entry.Pen.MarkersOnly })],
        };
    }

    /// <summary>The rows of one network and horizon stand under a heading with all that they share.</summary>
    private static List<Line> LinesOf(List<Pool> pools, Wording words)
    {
        List<Line> lines = [];
        foreach (var alike in pools.GroupBy(pool => (pool.Name, pool.Scenario.Horizon)))
        {
            var scenarios = alike.Select(pool => pool.Scenario).ToList();
            var varying = ScenarioKey.OfAxes.Where(key => key.VariesIn(scenarios)).ToList();
            var shared = scenarios[0].GivenAxes.Select(ScenarioKey.Of).Except(varying);
            var heading = words.Describe([ScenarioKey.NetworkOrSize, .. shared], scenarios[0]);
            if (varying.Count == 0)
            {
                lines.Add(new Line(heading, alike.First()));
                continue;
            }

            lines.Add(new Line(heading, Pool: null));
            lines.AddRange(alike.Select(pool => new Line(words.Describe(varying, pool.Scenario), pool)));
        }

        return lines;
    }

    private static void AddSeries(Chart chart, List<(int Row, List<double> Gaps)> rows, Pen pen, double lane)
    {
        foreach (var (row, gaps) in rows.Where(each => !Standings.AreTied(each.Gaps.Min(), each.Gaps.Max())))
            chart.Add(Pen.Solid(pen.Color), (gaps.Min(), row + lane), (gaps.Max(), row + lane));
        var means = rows.Select(each => (each.Gaps.Average(), each.Row + lane));
        chart.Add(pen.MarkersOnly with { MarkerSize = 5.5f }, means);
    }

    /// <summary>A row of the chart. One with no pool is a heading.</summary>
    private sealed record Line(string Text, Pool? Pool);
}
