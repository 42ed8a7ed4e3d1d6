using GridMaint.Reporting.Localization;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Findings;

/// <summary>What the runs say of a claim: first what anyone can count, then what the tests allow.</summary>
internal sealed class ClaimEvidence(ClaimFinding finding, Wording words)
{
    private readonly string first = words.Title(finding.Claim.First.Label);
    private readonly string second = words.Title(finding.Claim.Second.Label);

    /// <summary>The one sentence that matters most.</summary>
    public string Brief => finding.Readings.Count == 1 ? RowCounts() : ReadingCounts();

    public string Seen => Wording.Paragraph(RowCounts(), TiesAtOptimum());

    public string Tested => Wording.Paragraph(
        finding.Readings is [var only] ? Tests(only) : Wording.Paragraph(ReadingCounts(), DecidingChoice()),
        finding.Readings.All(reading => reading.IsComplete) ? null : words["claim.incomplete"]);

    private int Total(Func<ReadingFinding, int> count) => finding.Readings.Sum(count);

    private string RowCounts()
    {
        var rows = Total(reading => reading.Rows);
        var wins = Total(reading => reading.Wins);
        var losses = Total(reading => reading.Losses);
        var ties = Total(reading => reading.Ties);
        var whole = finding.Readings.Count == 1 ? words.Count(rows, "scenario") : words["claim.comparisons", rows];
        return finding.Claim.IsTie
            ? words["claim.rows-tied", ties, whole, first, wins, second, losses]
            : words["claim.rows-won", first, wins, whole, second, losses, ties];
    }

    private string? TiesAtOptimum()
    {
        var ties = Total(reading => reading.TiesAtOptimum);
        return ties == 0 || finding.Claim.IsTie ? null : words["claim.ties-at-optimum", ties];
    }

    private string Tests(ReadingFinding reading)
    {
        if (reading.Wins + reading.Losses == 0)
            return words["claim.nothing-to-test"];
        var byRow = words["claim.significant", reading.SignificantWins, first, reading.SignificantLosses, second];
        var isTooFew = reading.Across.SmallestP > SolverTests.Alpha;
        var across = words[isTooFew ? "claim.wilcoxon-too-few" : "claim.wilcoxon", reading.Across.P];
        return Wording.Paragraph(byRow, across);
    }

    private string ReadingCounts()
    {
        var supported = finding.Count(ClaimOutcome.Supported);
        var contradicted = finding.Count(ClaimOutcome.Contradicted);
        return words["claim.readings", supported, finding.Readings.Count, contradicted];
    }

    private string DecidingChoice()
    {
        if (finding.DecidingChoice is not { } effect)
            return words["claim.no-deciding-choice"];
        var key = effect.Choice.Key;
        string Under(ChoiceValue value) =>
            words["claim.under-value", $"{key}={value.Value}", value.Supported, value.Readings, value.Contradicted];
        return words["claim.deciding-choice", words.Title(effect.Choice), Under(effect.Best), Under(effect.Worst)];
    }
}
