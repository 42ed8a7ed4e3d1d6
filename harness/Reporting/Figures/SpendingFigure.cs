using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Plans;
using GridMaint.Running.Store;
using GridMaint.Statistics;
using ScottPlot;

namespace GridMaint.Reporting.Figures;

/// <summary>When each solver spends on preventive work, beside the optimal plan.</summary>
internal static class SpendingFigure
{
    private static readonly Pen Optimum = Pen.Reference with { Marker = MarkerShape.OpenDiamond, MarkerSize = 9 };

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var rows = BestPlan.RowsOf(data.Summary).Where(row => row.Scenario.IsBinding).ToList();
        var lacking = data.Series.Select(series => series.Solver)
            .Where(solver => rows.Exists(row => !row.CellOf(solver).HasCosts));
        var shown = data.Without([.. lacking], "left-out.failed");
        if (rows.Count == 0 || !shown.Series.Any(series => !series.Solver.Kind.IsExact))
            return [];

        var terms = data.Words.TermsIn(rows.Select(row => data.Words.Describe(row.Scenario)));
        var note = shown.NamedByLegend.Note(data.Words["spending.note"], terms);
        return [new Figure(data, "spending", data.Words["spending.title"], note, () => LayOut(shown, rows))];
    }

    private static Body LayOut(FigureData data, List<ScenarioSummary> rows)
    {
        var label = data.Words["spending.axis", data.Words.CostUnit(data.Summary.Manifest)];
        var body = Panels.Of(data, rows.Select(row => ChartOf(data, row)), label);
        LegendEntry[] optimum = rows.Exists(IsProven) ? [new(data.Words["proven-optimum"], Optimum)] : [];
        return body with { Legend = [.. data.Legend, .. optimum] };
    }

    private static bool IsProven(ScenarioSummary row) => row.Optimum is not null;

    private static Chart ChartOf(FigureData data, ScenarioSummary row)
    {
        List<(Pen Pen, List<double> Spending)> curves =
            [.. data.Series.Select(series => (series.Pen, MeanByYear(data, row.CellOf(series.Solver).Runs)))];
        if (IsProven(row))
            curves.Insert(0, (Optimum, MeanByYear(data, [row.BestRun!])));

        var words = data.Words;
        var years = new Scale(words["year"], 0.6, row.Scenario.Horizon + 0.4).Counted(year => $"{year}");
        var amounts = Scale.Around("", [0, .. curves.SelectMany(curve => curve.Spending)]);
        var chart = new Chart(data.Style, years, amounts) { Heading = words.Describe(row.Scenario) };
        foreach (var (pen, spending) in curves)
            chart.Add(pen, spending.Select((amount, index) => (index + 1.0, amount)));
        return chart;
    }

    private static List<double> MeanByYear(FigureData data, IReadOnlyList<FoundRun> runs)
    {
        var problem = runs[0].Task.Scenario.Problem;
        var spending = runs.Select(run => problem.Evaluate(data.Summary.PlanOf(run)).PreventiveCost).ToList();
        return [.. Enumerable.Range(1, problem.Horizon).Select(year => spending.Average(byYear => byYear[year]))];
    }
}
