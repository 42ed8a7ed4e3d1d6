using GridMaint.Experiments.Grid;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using MarkerShape = ScottPlot.MarkerShape;

namespace GridMaint.Reporting.Figures;

/// <summary>Cost against the FEC limit: a curve for each rate, and a figure for each point of the other axes.</summary>
internal static class TradeoffFigure
{
    private const int FewestLimits = 3;
    private const int MostCurves = 6;

    // Cost is far from linear in the limit, so a line between distant points would overstate it.
    private const int FewestToJoin = 8;

    // No solver's, since a curve is a rate. Hollow, so that one does not hide another at nearly the same cost.
    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.OpenCircle, MarkerShape.Cross, MarkerShape.OpenDiamond,
        MarkerShape.Eks, MarkerShape.OpenTriangleDown, MarkerShape.Asterisk,
    ];

    public static IEnumerable<Figure> Of(FigureData data)
    {
        // A limit for each year has no one place on the axis.
        var solved = data.Summary.Rows.Where(row => row.BestCost is not null);
        var rows = solved.Where(row => row.Scenario[Axes.FecLimit] is not YearlyLimits);
        foreach (var alike in rows.GroupBy(SliceOf))
        {
            var byRate = alike.GroupBy(row => row.Scenario[Axes.InterestRate].Identity);
            var swept = byRate.Where(curve => curve.Count() >= FewestLimits);
            var curves = swept.Select(curve => curve.OrderBy(Limit).ToList());
            foreach (var (page, some) in curves.Chunk(MostCurves).Index())
                yield return FigureOf(data, alike.Key, page == 0 ? "" : $"-page{page + 1}", some);
        }
    }

    private static Slice SliceOf(ScenarioSummary row) =>
        Slice.Of(row.Scenario.Network.Name, row.Scenario, Axes.FecLimit, Axes.InterestRate);

    private static double Limit(ScenarioSummary row) => row.Scenario.Problem.FecLimit;

    private static Figure FigureOf(FigureData data, Slice slice, string page, List<ScenarioSummary>[] curves)
    {
        var words = data.Words;
        var isProven = curves.All(curve => curve.TrueForAll(row => row.Optimum is not null));
        var rates = curves.Select(curve => curve[0].Scenario[Axes.InterestRate]);
        var all = data.Summary.Rows.Where(row => rates.Contains(row.Scenario[Axes.InterestRate]));
        var undrawn = all.Count(row => SliceOf(row).Equals(slice)) - curves.Sum(curve => curve.Count);
        var note = Wording.Paragraph(
            words[isProven ? "tradeoff.optima" : "tradeoff.best-found"],
            words[curves.Any(curve => curve.Count >= FewestToJoin) ? "tradeoff.lines" : "tradeoff.no-lines"],
            undrawn > 0 ? words["tradeoff.left-out", words.Count(undrawn, "scenario")] : null);
        var title = words["tradeoff.title", slice.Title(words)];
        return new Figure(data, $"tradeoff-{slice.FileName}{page}", title, note, () => LayOut(data, curves));
    }

    private static Body LayOut(FigureData data, List<ScenarioSummary>[] curves)
    {
        var words = data.Words;
        var rows = curves.SelectMany(curve => curve).ToList();
        var lowest = rows[0].Scenario.Problem.LowestReachableFec;
        var limits = Scale.Around(words["tradeoff.limit"], [lowest, .. rows.Select(Limit)], margin: 0.04);
        var costs = Scale.Around(data.PresentCost, rows.ConvertAll(row => row.BestCost!.Value));
        var chart = new Chart(data.Style, limits, costs);
        chart.Add(Pen.Reference, (lowest, costs.From), (lowest, costs.To));

        List<LegendEntry> legend = [];
        foreach (var (index, curve) in curves.Index())
        {
            var color = Pen.Series(Pen.SeriesCount - MostCurves + index).Color;
            var line = Pen.Series(index) with { Color = color, Marker = Markers[index] };
            var pen = curve.Count >= FewestToJoin ? line : line.MarkersOnly;
            var size = curve.Count > 40 ? 3 : 6;
            chart.Add(pen with { MarkerSize = size }, curve.Select(row => (Limit(row), row.BestCost!.Value)));
            var rate = words.Describe(Axes.InterestRate, curve[0].Scenario[Axes.InterestRate]);
            legend.Add(new LegendEntry(Wording.Capitalised(rate), pen));
        }

        return chart.ToBody() with { Legend = [.. legend, new(words["tradeoff.lowest", lowest], Pen.Reference)] };
    }
}
