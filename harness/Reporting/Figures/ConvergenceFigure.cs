using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Running.Store;
using GridMaint.Solvers;
using GridMaint.Statistics;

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

    private ConvergenceFigure(FigureData data, bool isByTime)
    {
        this.data = data;
        this.isByTime = isByTime;
    }

    public static IEnumerable<Figure> Of(FigureData all)
    {
        var data = all.Comparable.NamedByLegend;
        data = Without(data, "left-out.untraced", run => run.Improvements.Count == 0);
        var isByTime = AreTimed(data.Series.SelectMany(series => RunsOf(data, series)));
        data = Without(data, "left-out.uncounted", run => !isByTime && run.Found.Task.Solver.Kind.IsProgram);
        if (data.Series.Count == 0 || data.Summary.Comparable.Rows.Count == 0)
            return [];

        var words = data.Words;
        var note = data.Note(words["convergence.note"], isByTime ? data.Notes.OnTimes() : words["convergence.counted"]);
        var figure = new ConvergenceFigure(data, isByTime);
        return [new Figure(data, "convergence", words["convergence.title", data.Reference], note, figure.LayOut)];
    }

    /// <summary>A solver with no search needs no times of its own, since its one plan comes as its run ends.</summary>
    private static bool AreTimed(IEnumerable<Run> runs)
    {
        var byTiming = runs.ToLookup(run => run.Improvements[0].Seconds is not null);
        return byTiming.Contains(true) && byTiming[false].All(run => run.Found.Task.Solver.Kind.IsDeterministic);
    }

    private static FigureData Without(FigureData data, string reason, Func<Run, bool> rulesOut)
    {
        var unfit = data.Series.Where(series => RunsOf(data, series).Any(rulesOut));
        return data.Without([.. unfit.Select(series => series.Solver)], reason);
    }

    private static IEnumerable<Run> RunsOf(FigureData data, Series series) =>
        from row in data.Summary.Comparable.Rows
        from run in row.CellOf(series.Solver).Runs
        select new Run(run, row);

    private Scale Powers(string label, List<double> exponents) =>
        Scale.OfPowers(label, exponents.Min(), exponents.Max(), data.Words, margin: 0.05);

    private Body LayOut()
    {
        var words = data.Words;
        var runs = data.Series.Select(series => RunsOf(data, series).ToList()).ToList();
        var longest = runs.SelectMany(ofSeries => ofSeries).Max(TotalEffort);
        var curves = runs.ConvertAll(ofSeries => Curve(ofSeries, longest));
        var points = curves.SelectMany(curve => curve).ToList();
        var effortLabel = words[isByTime ? "convergence.seconds" : "convergence.evaluations"];
        var efforts = Powers(effortLabel, points.ConvertAll(point => point.X));
        var gaps = Powers(words["convergence.gap"], points.ConvertAll(point => point.Y));
        static Mark AtMost(Mark mark) =>
            Math.Abs(mark.At - LowestPower) < 1e-9 ? mark with { Text = $"≤ {mark.Text}" } : mark;
        var highest = points.TrueForAll(point => point.Y < LowestPower + 1e-9) ? LowestPower + 1e-9 : gaps.To;
        var marks = gaps.Marks!.Where(mark => mark.At > LowestPower - 1e-9 && mark.At <= highest);
        gaps = gaps with { Marks = [.. marks.Select(AtMost)] };

        var chart = new Chart(data.Style, efforts, gaps);
        foreach (var (index, curve) in curves.Index())
        {
            // Staggered, so that curves which coincide all still show.
            var firstMarked = Math.Min(curve.Count - 1, index * StepsPerPower / curves.Count);
            var pen = data.Series[index].Pen;
            chart.Add(pen.LineOnly, curve);
            chart.Add(pen.MarkersOnly, curve.Where((_, step) => step % StepsPerPower == firstMarked));
        }

        return chart.ToBody(data.CurvesHeight) with { Legend = data.Legend };
    }

    /// <summary>It starts once every run has a plan of its own, so each point is a mean of the same runs.</summary>
    private List<(double X, double Y)> Curve(List<Run> runs, double longest)
    {
        var first = StepOf(runs.Max(run => EffortAt(run.Improvements[0], run)));

        // A line to the end lets a quick solver, such as the baseline, be read against the others.
        var goesToTheEnd = isByTime || runs[0].Found.Task.Solver.Kind.IsDeterministic;
        var last = Math.Max(first, StepOf(goesToTheEnd ? longest : runs.Max(TotalEffort)));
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

    private double TotalEffort(Run run) => isByTime ? run.Found.Result!.Seconds : run.Found.Result!.Evaluations;

    private double EffortAt(TracePoint point, Run run) =>
        isByTime ? point.Seconds ?? TotalEffort(run) : point.Evaluations;

    private double GapAfter(double effort, Run run)
    {
        var reached = run.Improvements.Skip(1).TakeWhile(point => EffortAt(point, run) <= effort);
        return run.Row.GapPercent(reached.LastOrDefault(run.Improvements[0]).Cost)!.Value;
    }

    private sealed record Run(FoundRun Found, ScenarioSummary Row)
    {
        public IReadOnlyList<TracePoint> Improvements { get; } = Found.Improvements;
    }
}
