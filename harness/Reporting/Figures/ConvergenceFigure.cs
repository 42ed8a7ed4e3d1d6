using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Solvers;

namespace GridMaint.Reporting.Figures;

/// <summary>
/// The mean gap of the best plan so far against seconds, if every run had a time limit, or else against evaluations.
/// Both axes count powers of ten.
/// </summary>
internal sealed class ConvergenceFigure
{
    // Gaps under 0.001% are drawn as that.
    private const int LowestPower = -3;
    private const int StepsPerPower = 16;
    private const double FewestSeconds = 1e-4;

    private readonly FigureData data;
    private readonly bool isByTime;

    private ConvergenceFigure(FigureData data)
    {
        this.data = data;
        var runs = data.Series.SelectMany(series => RunsOf(data, series));
        isByTime = runs.All(run => run.Found.Result!.Trace[0].Seconds is not null);
    }

    public static IEnumerable<Figure> Of(FigureData all)
    {
        var comparable = all.Comparable;
        var untraced = comparable.Series.Where(series => !RunsOf(comparable, series).All(run => run.HasOwnTrace));
        var data = comparable.Without([.. untraced.Select(series => series.Solver)], "left-out.untraced");
        if (data.Series.Count == 0 || data.Summary.Comparable.Rows.Count == 0)
            return [];

        var figure = new ConvergenceFigure(data);
        var words = data.Words;
        var note = data.Note(words["convergence.note"], figure.isByTime ? null : words["convergence.counted"]);
        return [new Figure("convergence", words["convergence.title", data.Reference], note, figure.LayOut)];
    }

    private static IEnumerable<Run> RunsOf(FigureData data, Series series) =>
        from row in data.Summary.Comparable.Rows
        from run in row.CellOf(series.Solver).Runs
        select new Run(run, row.Reference!.Value);

    /// <summary>Takes in at least two whole powers, so that the scale can be read.</summary>
    private static Scale Powers(string label, List<double> exponents)
    {
        var first = Math.Floor(exponents.Min());
        return Scale.Around(label, [first, first + 1, exponents.Max()], margin: 0.03);
    }

    private Body LayOut()
    {
        var words = data.Words;
        var curves = data.Series.Select(series => Curve([.. RunsOf(data, series)])).ToList();
        var points = curves.SelectMany(curve => curve).ToList();
        string Power(int power) => words.Number(Math.Pow(10, power), "#,0.####");
        var effortLabel = words[isByTime ? "convergence.seconds" : "convergence.evaluations"];
        var efforts = Powers(effortLabel, points.ConvertAll(point => point.X)).Counted(Power);
        var gaps = Powers(words["convergence.gap"], points.ConvertAll(point => point.Y))
            .Counted(power => power == LowestPower ? $"≤ {Power(power)}" : Power(power));

        var chart = new Chart(data.Style, efforts, gaps);
        foreach (var (index, curve) in curves.Index())
        {
            // Staggered, so that curves which coincide all still show.
            var firstMarked = Math.Min(curve.Count - 1, index * StepsPerPower / curves.Count);
            var pen = data.Series[index].Pen;
            chart.Add(pen.LineOnly, curve);
            chart.Add(pen.MarkersOnly, curve.Where((_, step) => step % StepsPerPower == firstMarked));
        }

        return chart.ToBody() with { Legend = data.Legend, LeastHeight = data.CurvesHeight };
    }

    /// <summary>It starts once every run has a plan of its own, so each point is a mean of the same runs.</summary>
    private List<(double X, double Y)> Curve(List<Run> runs)
    {
        var first = StepOf(runs.Max(run => EffortAt(run.FirstOwnPlan)));
        var totalEffort = runs.Max(run => isByTime ? run.Result.Seconds : run.Result.Evaluations);
        var last = Math.Max(first, StepOf(totalEffort));
        return
        [
            .. from step in Enumerable.Range(first, last - first + 1)
               let power = (double)step / StepsPerPower
               let gap = runs.Average(run => GapAfter(Math.Pow(10, power), run))
               select (power, Math.Log10(Math.Max(gap, Math.Pow(10, LowestPower)))),
        ];
    }

    private int StepOf(double effort) =>
        (int)Math.Ceiling(StepsPerPower * Math.Log10(Math.Max(isByTime ? FewestSeconds : 1, effort)));

    private double EffortAt(TracePoint point) => isByTime ? point.Seconds!.Value : point.Evaluations;

    private double GapAfter(double effort, Run run)
    {
        var trace = run.Result.Trace;
        var cost = run.FirstOwnPlan.Cost;
        for (var point = 2; point < trace.Count && EffortAt(trace[point]) <= effort; point++)
            cost = trace[point].Cost;
        return 100 * ((cost / run.Reference) - 1);
    }

    private sealed record Run(FoundRun Found, double Reference)
    {
        public RunResult Result => Found.Result!;

        public bool HasOwnTrace => Result.Trace.Count > 0 && Found.Fallback is null;

        /// <summary>A trace opens with a placeholder, the plan that maintains everything.</summary>
        public TracePoint FirstOwnPlan => Result.Trace[Math.Min(1, Result.Trace.Count - 1)];
    }
}
