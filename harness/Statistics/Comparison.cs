using GridMaint.Input.Manifests;

namespace GridMaint.Statistics;

internal enum Verdict
{
    Exact,
    Close,
    Lower,
    Higher,
}

/// <summary>A published best or mean beside ours. There is no verdict while our runs are incomplete.</summary>
internal sealed record Comparison(Scenario Scenario, string Solver, string Statistic, double Published, double? Ours, Verdict? Verdict)
{
    public double? DifferencePercent => Published > 0 ? 100 * ((Ours / Published) - 1) : null;

    public string VerdictName => Verdict?.ToString().ToLowerInvariant() ?? "";

    public static IEnumerable<Comparison> AllOf(Manifest manifest, IEnumerable<ScenarioSummary> rows) =>
        from row in rows
        from cell in row.Cells
        where cell.Published is not null
        from figure in new[] { (Name: "best", Published: cell.Published!.Best, Ours: cell.Best), (Name: "mean", Published: cell.Published.Mean, Ours: cell.Mean) }
        select new Comparison(
            row.Scenario, cell.Solver.Label, figure.Name, figure.Published, figure.Ours,
            figure.Ours is { } ours ? Judge(figure.Published, ours, manifest.Published!.Decimals, manifest.Tolerance)
            : row.Scenario.Problem.IsReachable ? null
            : Statistics.Verdict.Higher);

    public static Verdict Judge(double published, double ours, int decimals, double tolerance) =>
        Truncate(ours, decimals) == Truncate(published, decimals) ? Statistics.Verdict.Exact
        : Math.Abs(ours - published) <= tolerance * published ? Statistics.Verdict.Close
        : ours < published ? Statistics.Verdict.Lower : Statistics.Verdict.Higher;

    /// <summary>Cuts off digits as Table 2 does. Through decimal, or a cost of 0.29 would print as 0.2899.</summary>
    public static double Truncate(double value, int decimals) => value < 1e15 ? (double)Math.Round((decimal)value, decimals, MidpointRounding.ToZero) : value;
}
