using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Plans;
using GridMaint.Solvers;
using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>A scenario's best plan by year: FEC against the limit, a large plan's spending, and the work.</summary>
internal sealed class PlanFigure
{
    private const float FecHeight = 125;
    private const float SpendingHeight = 105;
    private const float YearAxisHeight = 36;
    private const float FecAxisWidth = 85;
    private const float TickWidth = 12;
    private const float RowHeight = 14;

    private static readonly Pen WithPlan = new(Pen.Ink, MarkerShape.FilledCircle, LinePattern.Solid) { MarkerSize = 5 };
    private static readonly Pen WithoutPlan = new(Pen.Grey, MarkerShape.OpenSquare, new([2, 2], 0, "dotted"));

    private readonly FigureData data;
    private readonly Wording words;
    private readonly PricedPlan plan;
    private readonly WorkChart work;
    private readonly IReadOnlyList<double> fecWithoutPlan;

    private PlanFigure(FigureData data, PricedPlan plan)
    {
        this.data = data;
        this.plan = plan;
        words = data.Words;
        work = new WorkChart(plan, data.Style);
        fecWithoutPlan = NoMaintenance.Of(Problem).Fec;
    }

    private Problem Problem => plan.Problem;

    // Without maintenance FEC grows exponentially, and its later years would flatten the other curve.
    private List<double> ShownWithoutPlan => [.. fecWithoutPlan.TakeWhile(fec => fec <= HighestShown)];

    private double HighestShown => 1.75 * Math.Max(Problem.FecLimit, plan.Evaluation.Fec.Max());

    public static IEnumerable<Figure> Of(FigureData data) =>
        from best in BestPlan.AllOf(data.Summary)
        let figure = new PlanFigure(data, best.Priced)
        let name = $"plan-{FileNames.Of(best.Row.Scenario)}"
        select new Figure(data, name, best.Title(data.Words), figure.Note(), figure.LayOut);

    private string Note() => Wording.Paragraph(
        $"{data.PresentCost}: {CostFormat.Alone(plan.Evaluation.Cost, words)}.",
        work.Note,
        ShownWithoutPlan.Count < fecWithoutPlan.Count
            ? words["plan.neglect-ends", fecWithoutPlan[^1], Problem.Horizon]
            : null);

    private Body LayOut()
    {
        var years = new Scale("", -0.5, Problem.Horizon + 0.5).Counted(year => $"{year}");
        var labelled = years with { Label = words["year"] };
        var limit = new LegendEntry(words["limit"], Pen.Reference);
        List<LegendEntry> legend =
            [new(words["plan.with"], WithPlan), new(words["plan.without"], WithoutPlan), limit];
        if (plan.Jobs.Count == 0)
            return FecChart(labelled).ToBody() with { Legend = legend };

        // The charts share their margins, so that a year is at the same place in all.
        var widestName = Math.Min(AxisText.NameShare * data.Width, work.Names.Max(data.Style.Small.Width));
        var left = Math.Max(FecAxisWidth, widestName + TickWidth);
        List<(Chart Chart, float Height)> stack = [(FecChart(years), FecHeight)];
        if (!plan.IsFewAssets)
            stack.Add((SpendingChart(years), SpendingHeight));
        var cellWidth = (data.Width - left - AxisText.LeastRightMargin) / (Problem.Horizon + 1);
        var workChart = work.Build(labelled, cellWidth);
        var workHeight = YearAxisHeight + 10 + (work.Names.Count * RowHeight);
        stack.Add((workChart, Math.Max(workHeight, workChart.HeightForNames(data.Width))));
        return Stacked(stack, left) with { Legend = [.. legend, .. work.Legend] };
    }

    private static Body Stacked(List<(Chart Chart, float Height)> stack, float left)
    {
        var leastHeight = stack.Sum(part => part.Height);
        void Draw(Surface surface, SKRect area)
        {
            var top = area.Top;
            foreach (var (chart, least) in stack)
            {
                var height = least * area.Height / leastHeight;
                var bottom = chart.X.Label.Length > 0 ? YearAxisHeight : 20;
                chart.Margins = new PixelPadding(left, AxisText.LeastRightMargin, bottom, 5);
                chart.Draw(surface, SKRect.Create(area.Left, top, area.Width, height));
                top += height;
            }
        }

        return new Body(Draw) { LeastHeight = leastHeight };
    }

    private Chart FecChart(Scale years)
    {
        var planned = plan.Evaluation.Fec;
        var range = Scale.Around("FEC", [.. planned, .. ShownWithoutPlan, .. Problem.FecLimits], margin: 0.12);
        var chart = new Chart(data.Style, years, range);
        static (double, double)[] Step(double limit, int index) => [(index + 0.5, limit), (index + 1.5, limit)];
        chart.Add(Pen.Reference, Problem.FecLimits.SelectMany(Step));

        // One year more, so that the line leaves the chart and does not stop inside it.
        var withoutPlan = fecWithoutPlan.Take(ShownWithoutPlan.Count + 1);
        chart.Add(WithoutPlan, withoutPlan.Select((fec, year) => ((double)year, fec)));
        chart.Add(WithPlan, planned.Select((fec, year) => ((double)year, fec)));
        return chart;
    }

    private Chart SpendingChart(Scale years)
    {
        var spending = plan.Evaluation.PreventiveCost;
        var highest = spending.Max() > 0 ? 1.08 * spending.Max() : 1;
        var chart = new Chart(data.Style, years, new Scale(words["plan.spending"], 0, highest));
        for (var year = 1; year <= Problem.Horizon; year++)
            chart.Fill((year - 0.3, 0), (year + 0.3, spending[year]), Pen.Series(0).Color);
        return chart;
    }
}
