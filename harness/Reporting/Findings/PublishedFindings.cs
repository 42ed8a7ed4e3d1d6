using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Findings;

/// <summary>Our costs beside the published ones, in sentences. Each is null where it does not apply.</summary>
internal sealed class PublishedFindings(ExperimentSummary summary, Wording words)
{
    // Most candidates of a fit are meant to miss, so their verdicts would say nothing.
    private bool JudgesCosts => summary.Comparisons.Count > 0 && summary.Fits.Count == 0;

    public static string? Describe(WinnerCount? byMean, WinnerCount? byBest, Wording words)
    {
        string? Share(string key, WinnerCount? count)
        {
            var ties = count?.Tied > 0 ? $" {words["published.winner-ties", count.Tied]}" : "";
            return count is null ? null : words[key, count.Same, count.Rows] + ties;
        }

        var shares = new[] { Share("published.by-mean", byMean), Share("published.by-best", byBest) }.OfType<string>();
        return shares.Any() ? words["published.winners", words.Enumerate([.. shares])] : null;
    }

    /// <summary>How near our costs are, counted in scenarios.</summary>
    public string? Costs()
    {
        var rows = Comparison.ByScenario(summary.Comparisons);
        if (rows.Count == 0)
            return null;

        var lower = summary.Comparisons.Where(cost => rows[Verdict.Lower].Contains(cost.Scenario));
        double? Percent(Verdict verdict) =>
            verdict == Verdict.Lower ? -lower.Min(cost => cost.DifferencePercent) : 100 * summary.Manifest.Tolerance;
        var shares = from alike in rows
                     orderby alike.Key
                     let key = $"published.{alike.Key.ToString().ToLowerInvariant()}-rows"
                     select words[key, alike.Count(), Percent(alike.Key)];
        var scenarios = words.Count(rows.Sum(alike => alike.Count()), "scenario");
        return words["published.compared", scenarios, words.Enumerate([.. shares])];
    }

    /// <summary>How often the published winner is ours, and what that owes to a calibration.</summary>
    public string Ranking()
    {
        var byMean = WinnerCount.Of(summary.Rows, CostStatistic.Mean);
        var byBest = WinnerCount.Of(summary.Rows, CostStatistic.Best);
        var calibration = summary.Manifest.Calibration is { } text ? words.Say(text) : null;
        return Wording.Paragraph(Describe(byMean, byBest, words), calibration);
    }

    public string? Tally()
    {
        if (!JudgesCosts)
            return null;

        int Count(Verdict? verdict) => summary.Comparisons.Count(comparison => comparison.Verdict == verdict);
        var close = words["published.close", Count(Verdict.Close), 100 * summary.Manifest.Tolerance];
        var exact = Count(Verdict.Exact);
        var tally = words["published.tally", Compared(), exact, close, Count(Verdict.Lower), Count(Verdict.Higher)];
        var differing = summary.Comparisons.Where(cost => cost.Verdict != Verdict.Exact);
        var distances = differing.Select(cost => cost.DifferencePercent).OfType<double>().Select(Math.Abs).ToList();
        return Wording.Paragraph(
            tally,
            distances.Count > 0 ? words["published.distance", distances.Average()] : null,
            Count(null) > 0 ? words["published.pending", Count(null)] : null);
    }

    /// <summary>The first few costs that are higher than published, and how many more there are.</summary>
    public IEnumerable<string> Higher(int most)
    {
        var higher = JudgesCosts ? summary.HigherThanPublished.ToList() : [];
        foreach (var comparison in higher.Take(most))
            yield return Describe(comparison);
        if (higher.Count > most)
            yield return words["published.more-higher", higher.Count - most];
    }

    public string Describe(Agreement agreement)
    {
        var rows = words.Count(agreement.Rows, "scenario");
        return words["agreement.distance", words.Title(agreement.Solver), agreement.MeanDistancePercent, rows];
    }

    // Each variant of a sweep is compared with the same published costs.
    private string Compared()
    {
        var all = summary.Comparisons;
        var distinct = all.DistinctBy(one => (one.Scenario, one.Solver.Family, one.Statistic, one.Published)).Count();
        var costs = words.Count(distinct, "published-cost");
        return distinct < all.Count ? words["published.comparisons", costs, all.Count] : costs;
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
