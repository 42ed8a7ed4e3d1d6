using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics.Published;

internal enum Verdict
{
    Exact,
    Close,
    Lower,
    Higher,
}

/// <summary>A published best or mean beside ours. There is no verdict while our runs are incomplete.</summary>
internal sealed record Comparison(
    Scenario Scenario, SolverEntry Solver, string Statistic, double Published, double? Ours, Verdict? Verdict)
{
    private const double LargestTruncated = 1e15;

    public double? DifferencePercent => PercentFrom(Published, Ours);

    public string VerdictName => Verdict?.ToString().ToLowerInvariant() ?? "";

    public static IEnumerable<Comparison> AllOf(Manifest manifest, IEnumerable<ScenarioSummary> rows) =>
        from row in rows
        from cell in row.Cells
        from figure in FiguresOf(cell)
        let verdict = Judge(figure.Published, figure.Ours, row.Scenario, manifest)
        select new Comparison(row.Scenario, cell.Solver, figure.Name, figure.Published, figure.Ours, verdict);

    public static double? PercentFrom(double? published, double? ours) =>
        published > 0 ? 100 * ((ours / published) - 1) : null;

    public static Verdict Judge(double published, double ours, int decimals, double tolerance)
    {
        if (Truncate(ours, decimals) == Truncate(published, decimals))
            return Statistics.Published.Verdict.Exact;
        if (Math.Abs(ours - published) <= tolerance * published)
            return Statistics.Published.Verdict.Close;
        return ours < published ? Statistics.Published.Verdict.Lower : Statistics.Published.Verdict.Higher;
    }

    /// <summary>Cuts off digits as Table 2 does. Through decimal, or a cost of 0.29 would print as 0.2899.</summary>
    public static double Truncate(double value, int decimals) =>
        value < LargestTruncated ? (double)Math.Round((decimal)value, decimals, MidpointRounding.ToZero) : value;

    private static IEnumerable<(string Name, double Published, double? Ours)> FiguresOf(SolverSummary cell)
    {
        if (cell.Published?.Best is { } best)
            yield return ("best", best, cell.Best);
        if (cell.Published?.Mean is { } mean)
            yield return ("mean", mean, cell.Mean);
    }

    private static Verdict? Judge(double published, double? ours, Scenario scenario, Manifest manifest)
    {
        if (ours is { } cost)
            return Judge(published, cost, manifest.Published!.Decimals, manifest.Tolerance);
        return scenario.Problem.IsReachable ? null : Statistics.Published.Verdict.Higher;
    }
}
