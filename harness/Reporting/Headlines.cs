using GridMaint.Statistics;

namespace GridMaint.Reporting;

/// <summary>The findings in a few sentences, shared by the terminal and the report.</summary>
internal static class Headlines
{
    public static string? Incomplete(ExperimentSummary summary) => summary.Unfinished.Count == 0
        ? null
        : $"Incomplete: {summary.Unfinished.Count:N0} of {Plural.Of(summary.Runs.Count, "run")} are missing or failed. A solver shows no best or mean in a scenario until all its runs there are in.";

    public static string? AgainstPublished(ExperimentSummary summary)
    {
        if (summary.Manifest.Published is null)
            return null;
        if (summary.Comparisons.Count == 0)
            return "No published row matches a scenario and solver label of this manifest.";
        int Count(Verdict? verdict) => summary.Comparisons.Count(comparison => comparison.Verdict == verdict);
        return $"Against {Plural.Of(summary.Comparisons.Count, "published cost")}: {Count(Verdict.Exact)} exact, {Count(Verdict.Close)} close (within {summary.Manifest.Tolerance * 100:0.####}%), "
            + $"{Count(Verdict.Lower)} lower, {Count(Verdict.Higher)} higher{(Count(null) > 0 ? $", {Count(null)} not yet compared" : "")}.";
    }

    public static string Describe(Comparison comparison) =>
        $"{comparison.Solver.Label} {comparison.Statistic} on {comparison.Scenario}: {(comparison.Ours is { } ours ? $"{ours:0.0000}" : "no plan")} against {comparison.Published:0.0000} published";

    public static IEnumerable<string> AgainstOptimum(ExperimentSummary summary) => summary.Tests.Optima.Where(record => !record.Solver.Kind.IsExact).Select(record =>
        $"{record.Solver.Label} reached the proven optimum in {record.Reached:N0} of {Plural.Of(record.Runs, "run")}; mean gap {record.MeanGapPercent:0.000}%, worst {record.WorstGapPercent:0.000}%.");

    public static IEnumerable<string> Caveats(ExperimentSummary summary) =>
        summary.Manifest.Solvers.Select(solver => NoteOn(solver.Kind.Name)).Prepend(summary.Manifest.Caveat?.English).OfType<string>().Distinct();

    public static string? LowPower(ExperimentSummary summary) => summary.Tests.LowPower is not { } power
        ? null
        : $"With {Plural.Of(power.Runs, "run")} a solver, no scenario can reach significance: the smallest possible p is {power.SmallestP:G2}, "
            + $"or {power.SmallestHolmP:G2} after Holm's correction for {Plural.Of(power.Tests, "test")}. It takes at least {power.RunsNeeded} runs.";

    public static string Evidence(ClaimFinding finding) => finding.Readings is not [var only]
        ? $"Supported under {finding.Count(ClaimOutcome.Supported)} of {finding.Readings.Count} readings."
        : $"Of {Plural.Of(only.Rows, "scenario")}, {finding.Claim.First.Label} has the lower mean in {only.Wins}, {finding.Claim.Second.Label} in {only.Losses}, and they tie in {only.Ties}.";

    private static string? NoteOn(string solver) => solver switch
    {
        "agh" => "AGH here is a reconstruction: the paper only names the algorithm.",
        "bps" => "BPS follows the paper's three phases; its moves and limits are our choice.",
        _ => null,
    };
}
