using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Reporting.Figures;

/// <summary>The mean gap of the best plan so far against evaluations. Both axes count powers of ten.</summary>
internal static class ConvergenceFigure
{
    // Gaps under 0.001% are drawn as that.
    private const int LowestPower = -3;
    private const int StepsPerPower = 16;

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var runs = data.Series.Select(series => TracedRuns(data, series)).ToList();
        var title = data.Words["convergence.title", data.Reference];
        var note = data.Note(data.Words["convergence.note"]);
        var figure = new Figure("convergence", title, note, () => LayOut(data, runs));
        return runs.Exists(list => list.Count > 0) ? [figure] : [];
    }

    private static List<Run> TracedRuns(FigureData data, Series series) =>
    [
        .. from row in data.Summary.ComparableRows
           from run in row.CellOf(series.Solver).Runs
           where run.Result!.Trace.Count > 0
           select new Run(run.Result!, row.Reference!.Value),
    ];

    private static Body LayOut(FigureData data, List<List<Run>> runs)
    {
        var words = data.Words;
        var curves = runs.ConvertAll(Curve);
        var points = curves.SelectMany(curve => curve).ToList();
        string Power(int power) => words.Number(Math.Pow(10, power), "#,0.###");
        var evaluations = Powers(words["convergence.evaluations"], points.ConvertAll(point => point.X)).Counted(Power);
        var gaps = Powers(words["convergence.gap"], points.ConvertAll(point => point.Y))
            .Counted(power => power == LowestPower ? $"≤ {Power(power)}" : Power(power));

        var chart = new Chart(data.Style, evaluations, gaps);
        foreach (var (index, curve) in curves.Index())
        {
            // Staggered, so that curves which coincide all still show.
            var firstMarked = Math.Min(curve.Count - 1, index * StepsPerPower / curves.Count);
            var pen = data.Series[index].Pen;
            chart.Add(pen.LineOnly, curve);
            chart.Add(pen.MarkersOnly, curve.Where((_, step) => step % StepsPerPower == firstMarked));
        }

        var untraced = data.Series.Where((_, index) => curves[index].Count == 0).Select(series => series.Title);
        var legend = data.Legend.ExceptBy(untraced, entry => entry.Text);
        return chart.ToBody() with { Legend = [.. legend], LeastHeight = data.CurvesHeight };
    }

    /// <summary>Takes in at least two whole powers, so that the scale can be read.</summary>
    private static Scale Powers(string label, List<double> exponents)
    {
        var first = Math.Floor(exponents.Min());
        return Scale.Around(label, [first, first + 1, exponents.Max()], margin: 0.03);
    }

    /// <summary>It starts once every run has a plan of its own, so each point is a mean of the same runs.</summary>
    private static List<(double X, double Y)> Curve(List<Run> runs)
    {
        if (runs.Count == 0)
            return [];
        static int StepOf(long evaluations) => (int)Math.Ceiling(StepsPerPower * Math.Log10(Math.Max(1, evaluations)));
        var first = StepOf(runs.Max(run => run.FirstOwnPlan.Evaluations));
        var last = Math.Max(first, StepOf(runs.Max(run => run.Result.Evaluations)));
        return
        [
            .. from step in Enumerable.Range(first, last - first + 1)
               let power = (double)step / StepsPerPower
               let gap = runs.Average(run => run.GapAt(Math.Pow(10, power)))
               select (power, Math.Log10(Math.Max(gap, Math.Pow(10, LowestPower)))),
        ];
    }

    private sealed record Run(RunResult Result, double Reference)
    {
        /// <summary>A trace opens with a placeholder, the plan that maintains everything.</summary>
        public TracePoint FirstOwnPlan => Result.Trace[Math.Min(1, Result.Trace.Count - 1)];

        public double GapAt(double evaluations)
        {
            var cost = FirstOwnPlan.Cost;
            for (var point = 2; point < Result.Trace.Count && Result.Trace[point].Evaluations <= evaluations; point++)
                cost = Result.Trace[point].Cost;
            return 100 * ((cost / Reference) - 1);
        }
    }
}
