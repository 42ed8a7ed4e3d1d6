using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>Cost, gap and time against a factor or a size, with a figure for each point of the other axes.</summary>
internal sealed class TrendFigure(FigureData data, string label, List<(double X, Pool Pool)> points)
{
    public static IEnumerable<Figure> Of(FigureData data) =>
        AgainstSize(data).Concat(Axes.Factors.SelectMany(factor => Against(factor, data)));

    private static IEnumerable<Figure> AgainstSize(FigureData data) =>
        from pool in data.Summary.Pools
        let size = pool.Scenario.Network.SizeGroup
        where size is not null
        group ((double)size.Assets, pool) by Slice.Of(size.Family, pool.Scenario, varying: []) into points
        from figure in FigureOf(data, ScenarioFilter.AssetsKey, data.Words["trend.assets"], points)
        select figure;

    private static IEnumerable<Figure> Against(Axis factor, FigureData data) =>
        from pool in data.Summary.Pools
        group (pool.Scenario[factor].Number, pool) by Slice.Of(pool.Name, pool.Scenario, varying: factor) into points
        from figure in FigureOf(data, factor.Key, data.Words.Heading(factor), points)
        select figure;

    private static IEnumerable<Figure> FigureOf(
        FigureData all, string key, string label, IGrouping<Slice, (double X, Pool Pool)> slice)
    {
        var points = slice.Where(point => point.Pool.Rows.Count > 0).OrderBy(point => point.X).ToList();
        if (points.Count < 2)
            return [];

        var solvers = all.Series.Select(series => series.Solver);
        var lacking = solvers.Where(solver => !points.TrueForAll(point => point.Pool.HasCosts(solver)));
        var data = all.Without([.. lacking], "left-out.failed");
        if (data.Series.Count == 0)
            return [];

        var words = data.Words;
        var note = data.Note(
            words[points.Exists(point => point.Pool.All.Count > 1) ? "trend.over-networks" : "trend.over-runs"],
            words["table.gap", data.Reference],
            slice.Any(point => point.Pool.Rows.Count < point.Pool.All.Count) ? words["trend.infeasible"] : null,
            slice.Key.Note(words));
        var title = words["trend.title", slice.Key.Title(words)];
        var figure = new TrendFigure(data, label, points);
        return [new Figure($"trend-{key}-{slice.Key.FileName}", title, note, figure.LayOut)];
    }

    private Body LayOut()
    {
        var words = data.Words;
        var hasHeuristics = data.Summary.Manifest.Heuristics.Any();
        var hasOptima = hasHeuristics && points.TrueForAll(point => point.Pool.MeanOptimum is not null);

        var costs = ChartOf(data.PresentCost, (pool, solver) => pool.MeanCost(solver));
        if (hasOptima)
            costs.Add(Pen.Reference, points.Select(point => (costs.X.PlaceOf(point.X), point.Pool.MeanOptimum!.Value)));
        var gaps = ChartOf(words["sweep.gap"], (pool, solver) => pool.MeanGap(solver));
        var times = ChartOf(words["trend.seconds"], (pool, solver) => pool.MeanSeconds(solver));

        LegendEntry[] optimum = hasOptima ? [new(words["proven-optimum"], Pen.Reference)] : [];
        Chart[] charts = hasHeuristics ? [costs, gaps, times] : [costs, times];
        var body = Panels.Of(data, charts, (chart, _) => chart);
        return body with { Legend = [.. data.Legend, .. optimum] };
    }

    private Chart ChartOf(string heading, Func<Pool, SolverEntry, double?> figure)
    {
        List<(double X, double Y)> Curve(Series series) =>
            points.ConvertAll(point => (point.X, figure(point.Pool, series.Solver)!.Value));

        var curves = data.Series.Select(Curve).ToList();
        var x = Scale.MarkedAt(label, points.ConvertAll(point => point.X), data.Words);
        var y = Scale.Around("", [0, .. curves.SelectMany(curve => curve, (_, point) => point.Y)]);
        var chart = new Chart(data.Style, x, y) { Heading = heading };
        foreach (var (series, curve) in data.Series.Zip(curves))
            chart.Add(series.Pen, curve.Select(point => (x.PlaceOf(point.X), point.Y)));
        return chart;
    }
}
