using GridMaint.Solvers;

namespace GridMaint.Reporting.Figures;

/// <summary>The mean gap of the best plan so far, against evaluations, on logarithmic axes.</summary>
internal static class ConvergenceFigure
{
    private const int LowestPower = -3;
    private const int StepsPerPower = 16;

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var rows = data.CompleteRows;
        var runs = data.Series.Select(series => rows.SelectMany(row => row.CellOf(series.Solver).Runs.Select(run => new Run(run.Result!.Trace, run.Result.Evaluations, row.Reference!.Value)))
            .Where(run => run.Trace.Count > 0).ToList()).ToList();
        var title = $"{data.Words["Convergence to", "Convergência para"]} {data.Reference}";
        return runs.All(list => list.Count == 0) ? [] : [new Figure("convergence", title, () => Draw(data, title, runs))];
    }

    private static Drawing Draw(FigureData data, string title, List<List<Run>> runs)
    {
        var words = data.Words;
        var note = words[
            "Mean over all scenarios and runs; a run that has stopped keeps its final gap. An evaluation is one move priced.",
            "Média de todos os cenários e execuções; uma execução encerrada mantém seu gap final. Uma avaliação é o cálculo de um movimento."];
        var frame = new Frame(data.Settings, title, data.Series.Select(series => (series.Solver.Label, series.Pen)), note);
        var curves = runs.Select(Curve).ToList();
        var points = curves.SelectMany(curve => curve).ToList();
        int lastPower = Math.Max(1, (int)Math.Ceiling(points.Max(point => point.X))), highest = Math.Max(LowestPower + 1, (int)Math.Ceiling(points.Max(point => point.Y)));

        var chart = new Chart(words, frame.Width, frame.Height);
        var every = 1 + (int)((highest - LowestPower) * 16 / (frame.Height - 45));
        chart.SetY(
            words["Gap of the best plan so far (%)", "Gap do melhor plano até então (%)"],
            (LowestPower - 0.2, highest + 0.1),
            Enumerable.Range(LowestPower, highest - LowestPower + 1).Where(power => (power - LowestPower) % every == 0)
                .Select(power => ((double)power, (power == LowestPower ? "≤ " : "") + Power(words, power))));
        chart.SetX(words["Evaluations", "Avaliações"], (0, lastPower), chart.WholeTicks(0, lastPower, power => Power(words, power)));
        foreach (var (index, curve) in curves.Index())
        {
            data.Series[index].Pen.LineOnly.Draw(chart.Plot, curve);
            data.Series[index].Pen.MarkersOnly.Draw(chart.Plot, curve.Where((_, step) => step % StepsPerPower == (2 + (index * StepsPerPower / curves.Count)) % StepsPerPower));
        }

        frame.Add(chart);
        return frame.Finish();
    }

    private static string Power(Wording words, int power) => power <= 3 ? words.Number(Math.Pow(10, power), "0.###") : $"1e{power}";

    private static List<(double X, double Y)> Curve(List<Run> runs)
    {
        var steps = runs.Count == 0 ? 0 : 1 + (int)Math.Ceiling(StepsPerPower * Math.Log10(Math.Max(1, runs.Max(run => run.Evaluations))));
        return [.. from step in Enumerable.Range(0, steps)
                   let power = (double)step / StepsPerPower
                   let evaluations = Math.Pow(10, power)
                   where runs.TrueForAll(run => run.Trace[0].Evaluations <= evaluations)
                   select (power, Math.Log10(Math.Max(Math.Pow(10, LowestPower), runs.Average(run => run.GapAt(evaluations)))))];
    }

    private sealed record Run(IReadOnlyList<TracePoint> Trace, long Evaluations, double Reference)
    {
        public double GapAt(double evaluations) => 100 * ((Trace.Last(point => point.Evaluations <= evaluations).Cost / Reference) - 1);
    }
}
