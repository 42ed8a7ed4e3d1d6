using GridMaint.Reporting.Localization;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Published;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Findings;

/// <summary>What the runs say of a claim: first what anyone can count, then what the tests allow.</summary>
internal sealed class ClaimEvidence(ClaimFinding finding, Wording words)
{
    private readonly string first = words.Title(finding.Claim.First.Label);
    private readonly string second = words.Title(finding.Claim.Second.Label);

    public string SeenByMean => Wording.Paragraph(Counts(CostStatistic.Mean), TiesAtOptimum());

    public string SeenByBest => Counts(CostStatistic.Best);

    public string Tested => finding.Readings is [var only]
        ? Obstacles() ?? Wording.Paragraph(Tests(only), TooFewWins(only), SharedNetworks())
        : Wording.Paragraph(ReadingCounts(), DecidingChoice(), Obstacles() ?? SharedNetworks());

    private string Counts(CostStatistic statistic)
    {
        if (finding.OurWins(statistic) is not { } ours)
            return "";

        var all = finding.Readings.Count == 1 ? words.Count(ours.Rows, "scenario") : words["claim.pairs", ours.Rows];
        var ties = ours.Ties > 0 && ours.Ties < ours.Rows ? words["claim.ties", ours.Ties] : null;
        var published = finding.PublishedWins(statistic) is { } wins
            ? Describe("claim.published", wins, words.Count(wins.Rows, "scenario"))
            : null;
        return Wording.Paragraph(Describe($"claim.{statistic.Name}", ours, all), ties, published);
    }

    private string Describe(string key, Wins wins, string all) => wins.Ties == wins.Rows
        ? words[$"{key}-all-tied", all]
        : words[key, first, wins.First, all, second, wins.Second];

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

    /// <summary>The test that decided, or both if neither did.</summary>
    private string Tests(ReadingFinding reading) => reading switch
    {
        _ when reading.Ties == reading.Rows => words["claim.nothing-to-test"],
        { IsDecidedAcross: true } => AcrossScenarios(reading),
        { Outcome: not ClaimOutcome.Inconclusive } => InEachScenario(reading),
        _ => Wording.Paragraph(reading.Rows > 1 ? AcrossScenarios(reading) : null, InEachScenario(reading)),
    };

    private string InEachScenario(ReadingFinding reading)
    {
        if (reading.SignificantPairs.MaxBy(pair => pair.HolmP) is not { } weakest)
            return words["claim.no-scenario-decided"];
        var test = words[$"tests.name.{weakest.Test.Name}"];
        var p = words.PValue(weakest.HolmP);
        return words["claim.significant", test, first, reading.SignificantWins, second, reading.SignificantLosses, p];
    }

    private string AcrossScenarios(ReadingFinding reading)
    {
        var test = reading.Across;
        var p = reading.IsIndependent ? $" ({words.PValue(test.P)})" : "";
        return test.SmallestP > SolverTests.Alpha ? words["claim.wilcoxon-too-few"]
            : reading.DiffersAcross ? words["claim.wilcoxon", test.LeansNegative ? first : second, p]
            : words["claim.wilcoxon-undecided", p];
    }

    private string? SharedNetworks() =>
        finding.Readings.All(reading => reading.IsIndependent) ? null : words["claim.shared-networks"];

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
