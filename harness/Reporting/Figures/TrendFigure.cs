using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>Cost, gap and time against a factor or a size, with a figure for each point of the other axes.</summary>
internal sealed class TrendFigure(FigureData data, string label, List<(double X, Pool Pool)> points)
{
    // More lines than this make a tangle, so the variants of each sweep are then averaged.
    private const int MostLines = 6;

    /// <summary>Where on the axis no plan keeps the limit.</summary>
    private List<double> Infeasible { get; init; } = [];

    private bool AveragesVariants => data.Series.Count > MostLines;

    public static IEnumerable<Figure> Of(FigureData data) =>
        AgainstSize(data).Concat(Axes.Factors.SelectMany(factor => Against(factor, data)));

    private static IEnumerable<Figure> AgainstSize(FigureData data)
    {
        var generated = data.Summary.Pools.Where(pool => pool.Scenario.Network.SizeGroup is not null);
        static SizeGroup SizeOf(Pool pool) => pool.Scenario.Network.SizeGroup!;
        return from slice in generated.GroupBy(pool => Slice.Of(SizeOf(pool).Family, pool.Scenario))
               let points = slice.Where(HasPlans).Select(pool => ((double)SizeOf(pool).Assets, pool))
               let leftOut = data.Notes.MissingNetworks("networks.unequal", slice)
               let infeasible = slice.Where(pool => !HasPlans(pool)).Select(pool => (double)SizeOf(pool).Assets)
               let label = data.Words["trend.assets"]
               let figure = new TrendFigure(data, label, [.. points]) { Infeasible = [.. infeasible] }
               from drawn in figure.Named(ScenarioFilter.AssetsKey, slice.Key, "trend.over-sizes", leftOut)
               select drawn;
    }

    private static IEnumerable<Figure> Against(Axis factor, FigureData data)
    {
        foreach (var slice in data.Summary.Pools.GroupBy(pool => Slice.Of(pool.Name, pool.Scenario, varying: factor)))
        {
            var pools = Pool.OnCommonNetworks([.. slice.Where(HasPlans)]);
            var leftOut = data.Notes.MissingNetworks("networks.left-out", pools);
            var infeasible = slice.Where(pool => !HasPlans(pool)).Select(pool => pool.Scenario[factor].Number);
            var points = pools.ConvertAll(pool => (pool.Scenario[factor].Number, pool));
            var means = slice.Any(pool => pool.All.Count > 1) ? "trend.over-networks" : "trend.over-runs";
            var figure = new TrendFigure(data, data.Words.Heading(factor), points) { Infeasible = [.. infeasible] };
            foreach (var drawn in figure.Named(factor.Key, slice.Key, means, leftOut))
                yield return drawn;
        }
    }

    private static bool HasPlans(Pool pool) => pool.Rows.Count > 0;

    /// <summary>Without the solvers that lack a point. There is none if that leaves no line.</summary>
    private IEnumerable<Figure> Named(string key, Slice slice, string meansPhrase, string? leftOut)
    {
        var solvers = data.Series.Select(series => series.Solver);
        var lacking = solvers.Where(solver => !points.TrueForAll(point => point.Pool.HasCosts(solver)));
        var shown = data.Without([.. lacking], "left-out.failed");
        if (points.Count < 2 || shown.Series.Count == 0)
            return [];

        var words = data.Words;
        var figure = new TrendFigure(shown, label, [.. points.OrderBy(point => point.X)]) { Infeasible = Infeasible };
        var gaps = data.Notes.OnGaps(points.SelectMany(point => point.Pool.Rows));
        var note = (shown with { NamesVariants = !figure.AveragesVariants }).Note(
            words[meansPhrase], leftOut, gaps, slice.Note(words), data.Notes.OnTimes());
        var title = words["trend.title", slice.Title(words)];
        return [new Figure(data, $"trend-{key}-{slice.FileName}", title, note, figure.LayOut)];
    }

    private List<Line> Lines()
    {
        Line Averaged(IGrouping<string, Series> family, int index)
        {
            List<SolverEntry> variants = [.. family.Select(series => series.Solver)];
            var mark = family.Any(series => data.Notes.HasStandIns(series.Solver)) ? RunNotes.FallbackMark : "";
            var mean = data.Words["trend.variants", data.Words.Title(family.Key) + mark, variants.Count];
            var title = variants.Count == 1 ? family.First().Title : mean;
            return new Line(title, data.Style.PenOf(variants[0], index), variants);
        }

        return AveragesVariants
            ? [.. data.Series.GroupBy(series => series.Solver.Family).Select(Averaged)]
            : [.. data.Series.Select(series => new Line(series.Title, series.Pen, [series.Solver]))];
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
        var body = Panels.Of(data, charts);
        return body with { Legend = [.. Lines().Select(line => new LegendEntry(line.Title, line.Pen)), .. optimum] };
    }

    private Chart ChartOf(string heading, Func<Pool, SolverEntry, double?> figure)
    {
        List<(double X, double Y)> Curve(Line line) =>
        [
            .. from point in points
               let mean = line.Solvers.Average(solver => figure(point.Pool, solver))
               where mean is not null
               select (point.X, mean.Value),
        ];

        var lines = Lines();
        var curves = lines.ConvertAll(Curve);
        var x = Scale.MarkedAt(label, [.. points.Select(point => point.X).Concat(Infeasible).Order()], data.Words);
        var y = Scale.Around("", [0, .. curves.SelectMany(curve => curve, (_, point) => point.Y)]);
        var chart = new Chart(data.Style, x, y) { Heading = heading };
        foreach (var (line, curve) in lines.Zip(curves))
            chart.Add(line.Pen, curve.Select(point => (x.PlaceOf(point.X), point.Y)));

        void Explain(double at, string key) =>
            chart.Write(data.Words[key], x.PlaceOf(at), (y.From + y.To) / 2, readsUpwards: true);

        Infeasible.ForEach(at => Explain(at, "infeasible"));
        foreach (var at in points.Select(point => point.X).Except(curves[0].Select(point => point.X)))
            Explain(at, "no-gap");
        return chart;
    }

    private sealed record Line(string Title, Pen Pen, IReadOnlyList<SolverEntry> Solvers);
}
