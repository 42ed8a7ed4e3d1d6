using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Findings;

/// <summary>Our costs beside the published ones, in sentences. Each is null where it does not apply.</summary>
internal sealed class PublishedFindings(ExperimentSummary summary, Wording words)
{
    // Most candidates of a fit are meant to miss, so their verdicts would say nothing.
    private bool JudgesCosts => summary.Comparisons.Count > 0 && summary.Fits.Count == 0;

    public static string? Describe(WinnerCount? winners, Wording words)
    {
        if (winners is null)
            return null;
        var same = words["published.winners", winners.Same, words.Count(winners.Rows, "scenario")];
        return Wording.Paragraph(same, winners.Tied > 0 ? words["published.winner-ties", winners.Tied] : null);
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
        return Wording.Paragraph(tally, Count(null) > 0 ? words["published.pending", Count(null)] : null);
    }

    /// <summary>How many costs are the same as published, and how far the others are.</summary>
    public string? Nearness()
    {
        if (summary is { Manifest.Published: not null, Comparisons: [] })
            return words["published.none-matches"];

        var compared = summary.Comparisons.Where(cost => cost.DifferencePercent is not null).ToList();
        if (compared.Count == 0)
            return null;

        var others = compared.FindAll(cost => cost.Verdict != Verdict.Exact);
        if (others.Count == 0)
            return words["published.all-exact", words.Count(compared.Count, "published-cost")];

        var differences = others.ConvertAll(cost => cost.DifferencePercent!.Value);
        return words[
            "published.nearness",
            words.Count(compared.Count, "published-cost"),
            compared.Count - others.Count,
            differences.Average(Math.Abs),
            words.Signed(differences.Min()),
            words.Signed(differences.Max())];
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
