using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics.Published;

/// <summary>From the best agreement to the worst.</summary>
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
        from statistic in CostStatistic.Both
        let published = statistic.PublishedFor(cell)
        where published is not null
        let ours = statistic.Ours(cell)
        let verdict = Judge(published.Value, ours, row.Scenario, manifest)
        select new Comparison(row.Scenario, cell.Solver, statistic.Name, published.Value, ours, verdict);

    /// <summary>Each scenario under the worst verdict of its costs. One that still lacks some is left out.</summary>
    public static ILookup<Verdict, Scenario> ByScenario(IEnumerable<Comparison> costs)
    {
        var judged = costs.GroupBy(cost => cost.Scenario, cost => cost.Verdict).Where(row => !row.Contains(null));
        return judged.ToLookup(row => row.Max()!.Value, row => row.Key);
    }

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

    private static Verdict? Judge(double published, double? ours, Scenario scenario, Manifest manifest)
    {
        if (ours is { } cost)
            return Judge(published, cost, manifest.Published!.Decimals, manifest.Tolerance);
        return scenario.Problem.IsReachable ? null : Statistics.Published.Verdict.Higher;
    }
}
