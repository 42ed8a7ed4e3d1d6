using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Findings;

/// <summary>Our costs beside the published ones, in sentences. Each is null where it does not apply.</summary>
internal sealed class PublishedFindings(ExperimentSummary summary, Wording words)
{
    public string? Tally()
    {
        if (summary.Manifest.Published is null)
            return null;
        if (summary.Comparisons.Count == 0)
            return words["published.none-matches"];

        int Count(Verdict? verdict) => summary.Comparisons.Count(comparison => comparison.Verdict == verdict);
        var costs = words.Count(summary.Comparisons.Count, "published-cost");
        var close = words["published.close", Count(Verdict.Close), 100 * summary.Manifest.Tolerance];
        var exact = Count(Verdict.Exact);
        var tally = words["published.tally", costs, exact, close, Count(Verdict.Lower), Count(Verdict.Higher)];
        return Wording.Paragraph(tally, Count(null) > 0 ? words["published.pending", Count(null)] : null);
    }

    public string? Winners()
    {
        if (summary.Winners is not { } winners)
            return null;
        var same = words["published.winners", winners.Same, words.Count(winners.Rows, "scenario")];
        return Wording.Paragraph(same, winners.Tied > 0 ? words["published.winner-ties", winners.Tied] : null);
    }

    /// <summary>The first few costs that are higher than published, and how many more there are.</summary>
    public IEnumerable<string> Higher(int most)
    {
        var higher = summary.HigherThanPublished.ToList();
        foreach (var comparison in higher.Take(most))
            yield return Describe(comparison);
        if (higher.Count > most)
            yield return words["published.more-higher", higher.Count - most];
    }

    public string Describe(Agreement agreement)
    {
        var rows = words.Count(agreement.Rows, "scenario");
        var distance = words["agreement.distance", words.Title(agreement.Solver), agreement.MeanDistancePercent, rows];
        var correlation = agreement.GapCorrelation is { } r ? words["agreement.correlation", r] : null;
        return Wording.Paragraph(distance, correlation);
    }

    private string Describe(Comparison comparison)
    {
        var format = new CostFormat([comparison.Published, comparison.Ours ?? 0], words);
        var ours = comparison.Ours is null ? words["no-plan"] : format.Truncated(comparison.Ours);
        var figure = words[$"figure-of.{comparison.Statistic}", words.Title(comparison.Solver)];
        var scenario = words.Describe(comparison.Scenario);
        return words["published.higher", figure, scenario, ours, format.Truncated(comparison.Published)];
    }
}
