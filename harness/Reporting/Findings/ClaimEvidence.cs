using GridMaint.Reporting.Localization;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Findings;

/// <summary>What the runs say of a claim: first what anyone can count, then what the tests allow.</summary>
internal sealed class ClaimEvidence(ClaimFinding finding, Wording words)
{
    private readonly string first = words.Title(finding.Claim.First.Label);
    private readonly string second = words.Title(finding.Claim.Second.Label);

    /// <summary>For the terminal: the counts, and what decided the outcome.</summary>
    public string Brief => finding.Readings is [var only]
        ? Wording.Paragraph(Counts(), Obstacles() ?? Wording.Paragraph(AcrossScenarios(only), TooFewWins(only)))
        : Wording.Paragraph(ReadingCounts(), PublishedCounts(), Obstacles());

    public string Seen => Wording.Paragraph(Counts(), TiesAtOptimum());

    public string Tested => finding.Readings is [var only]
        ? Obstacles() ?? Wording.Paragraph(InEachScenario(only), AcrossScenarios(only), TooFewWins(only))
        : Wording.Paragraph(ReadingCounts(), DecidingChoice(), Obstacles());

    private string Counts()
    {
        var ours = finding.Ours;
        var all = finding.Readings.Count == 1 ? words.Count(ours.Rows, "scenario") : words["claim.pairs", ours.Rows];
        var ties = ours.Ties > 0 && ours.Ties < ours.Rows ? words["claim.ties", ours.Ties] : null;
        return Wording.Paragraph(ours.Rows == 0 ? null : Describe("claim.ours", ours, all), ties, PublishedCounts());
    }

    private string? PublishedCounts() => finding.Published is { } counts
        ? Describe("claim.published", counts, words.Count(counts.Rows, "scenario"))
        : null;

    private string Describe(string key, LowerMeans counts, string all) => counts.Ties == counts.Rows
        ? words[$"{key}-all-tied", all]
        : words[key, first, counts.First, all, second, counts.Second];

    private string? TiesAtOptimum()
    {
        var ties = finding.Readings.Sum(reading => reading.TiesAtOptimum);
        return ties == 0 || finding.Claim.IsTie ? null : words["claim.ties-at-optimum", ties];
    }

    /// <summary>Null if every reading could be tested.</summary>
    private string? Obstacles()
    {
        var obstacles = finding.Readings.Select(reading => reading.Obstacle).OfType<ClaimObstacle>().Distinct();
        var reasons = obstacles.Select(obstacle => words.Name("obstacle", obstacle)).ToList();
        return reasons.Count == 0 ? null : Wording.Paragraph(reasons);
    }

    private string? TooFewWins(ReadingFinding reading)
    {
        var fallsShort = reading is { Outcome: ClaimOutcome.Inconclusive, TestsFavourFirst: true };
        return fallsShort && !finding.Claim.IsTie ? words["claim.not-most", first] : null;
    }

    private string? InEachScenario(ReadingFinding reading) => reading.Ties == reading.Rows
        ? null
        : words["claim.significant", reading.SignificantWins, first, reading.SignificantLosses, second];

    private string AcrossScenarios(ReadingFinding reading)
    {
        if (reading.Ties == reading.Rows)
            return words["claim.nothing-to-test"];
        var isTooFew = reading.Across.SmallestP > SolverTests.Alpha;
        return words[isTooFew ? "claim.wilcoxon-too-few" : "claim.wilcoxon", words.PValue(reading.Across.P)];
    }

    private string ReadingCounts()
    {
        var supported = finding.Count(ClaimOutcome.Supported);
        var contradicted = finding.Count(ClaimOutcome.Contradicted);
        var counts = words["claim.readings", supported, finding.Readings.Count, contradicted];
        var areSplit = finding.Outcome == ClaimOutcome.Inconclusive && supported + contradicted > 0;
        return Wording.Paragraph(counts, areSplit ? words["claim.readings-disagree"] : null);
    }

    private string DecidingChoice()
    {
        if (finding.DecidingChoice is not { } effect)
            return words["claim.no-deciding-choice"];
        var key = words.Title(effect.Choice.Key);
        string Setting(ChoiceValue value) => $"{key}={words.Setting(value.Value)}";
        string Under(ChoiceValue value) =>
            words["claim.under-value", Setting(value), value.Supported, value.Readings, value.Contradicted];
        return words["claim.deciding-choice", words.Title(effect.Choice), Under(effect.Best), Under(effect.Worst)];
    }
}
