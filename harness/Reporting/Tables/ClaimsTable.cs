using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Claims;

namespace GridMaint.Reporting.Tables;

/// <summary>A row for each claim: its finding, and the scenarios that each of its two solvers wins.</summary>
internal sealed class ClaimsTable(ExperimentSummary summary, Wording words)
{
    private readonly IReadOnlyList<ClaimFinding> claims = summary.Claims;

    public DisplayTable Build()
    {
        DisplayColumn Text(string key, Func<ClaimFinding, string> text) =>
            DisplayColumn.OfText(words[key], claims, text);
        var pairs = claims.Select(Pair).Distinct().ToList();
        DisplayColumn[] wins =
        [
            Text("solver", finding => pairs.Count > 1 ? Pair(finding) : ""),
            Text("comparison.ours", finding => finding.Readings.Count == 1 ? Wins(finding, finding.Ours) : ""),
            Text("comparison.published", finding => Wins(finding, finding.Published)),
        ];
        ColumnGroup[] groups =
        [
            new("", [Text("claim.claim", Claim), Text("claim.finding", Outcome)]),
            new(pairs is [var only] ? $"{words["claim.wins"]}, {only}" : words["claim.wins"], Filled(wins)),
            new(words["claim.readings-heading"], Filled([Text("claim.for-against", Readings)])),
        ];
        return new DisplayTable([.. groups.Where(group => group.Columns.Count > 0)], Note: "");
    }

    private static List<DisplayColumn> Filled(DisplayColumn[] columns) =>
        [.. columns.Where(column => column.Cells.Any(cell => cell.Text.Length > 0))];

    private static string Readings(ClaimFinding finding) => finding.Readings.Count == 1
        ? ""
        : $"{finding.Count(ClaimOutcome.Supported)} : {finding.Count(ClaimOutcome.Contradicted)}";

    private string Claim(ClaimFinding finding) => words.Say(finding.Claim.Text).ReplaceLineEndings(" ");

    private string Outcome(ClaimFinding finding) => words.Name("outcome", finding.Outcome);

    private string Pair(ClaimFinding finding) =>
        InTableOrder(finding.Claim, words.Title(finding.Claim.First.Label), words.Title(finding.Claim.Second.Label));

    private string Wins(ClaimFinding finding, LowerMeans? counts) =>
        counts is null or { Rows: 0 } ? "" : InTableOrder(finding.Claim, $"{counts.First}", $"{counts.Second}");

    // Whichever solver a claim favours, so that a column can be read downwards.
    private string InTableOrder(Claim claim, string first, string second)
    {
        var earlier = summary.Manifest.Solvers.First(
            solver => solver.AnswersTo(claim.First.Label) || solver.AnswersTo(claim.Second.Label));
        return earlier.AnswersTo(claim.First.Label) ? $"{first} : {second}" : $"{second} : {first}";
    }
}
