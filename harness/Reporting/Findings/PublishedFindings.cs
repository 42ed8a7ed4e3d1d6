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
        string? Sentence(string key, WinnerCount? count)
        {
            if (count is null)
                return null;
            var same = words[key, count.Same, words.Count(count.Rows, "scenario")];
            return Wording.Paragraph(same, count.Tied > 0 ? words["published.winner-ties", count.Tied] : null);
        }

        var best = Sentence(byMean is null ? "published.winners-by-best" : "published.also-by-best", byBest);
        return byMean is null ? best : Wording.Paragraph(Sentence("published.winners-by-mean", byMean), best);
    }

    /// <summary>How near our costs are, counted in scenarios.</summary>
    public string? Costs()
    {
        var rows = Comparison.ByScenario(summary.Comparisons);
        if (rows.Count == 0)
            return null;

        var tolerance = 100 * summary.Manifest.Tolerance;
        var needNoWork = rows[Verdict.Exact].All(scenario => !scenario.IsBinding);
        var lower = summary.Comparisons.Where(cost => rows[Verdict.Lower].Contains(cost.Scenario));
        string? Sentence(Verdict verdict, string key, double? percent) =>
            rows.Contains(verdict) ? words[key, rows[verdict].Count(), percent] : null;
        return Wording.Paragraph(
            words["published.compared", words.Count(rows.Sum(alike => alike.Count()), "scenario")],
            Sentence(Verdict.Exact, needNoWork ? "published.exact-without-work" : "published.exact", null),
            Sentence(Verdict.Close, "published.close-rows", tolerance),
            Sentence(Verdict.Lower, "published.lower-rows", -lower.Min(cost => cost.DifferencePercent)),
            Sentence(Verdict.Higher, "published.higher-rows", tolerance));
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
        var costs = words.Count(summary.Comparisons.Count, "published-cost");
        var close = words["published.close", Count(Verdict.Close), 100 * summary.Manifest.Tolerance];
        var exact = Count(Verdict.Exact);
        var tally = words["published.tally", costs, exact, close, Count(Verdict.Lower), Count(Verdict.Higher)];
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

    private string Describe(Comparison comparison)
    {
        var format = new CostFormat([comparison.Published, comparison.Ours ?? 0], words);
        var ours = comparison.Ours is null ? words["no-plan"] : format.Truncated(comparison.Ours);
        var figure = words[$"figure-of.{comparison.Statistic}", words.Title(comparison.Solver)];
        var scenario = words.Describe(comparison.Scenario);
        return words["published.higher", figure, scenario, ours, format.Truncated(comparison.Published)];
    }
}
