using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Tables;

/// <summary>A row for each claim: its finding, and the scenarios that each of its two solvers wins.</summary>
internal sealed class ClaimsTable(ExperimentSummary summary, Wording words)
{
    private readonly IReadOnlyList<ClaimFinding> claims = summary.Claims;

    public DisplayTable Build()
    {
        var pairs = claims.Select(Pair).Distinct().ToList();
        var solvers = Text("solver", finding => pairs.Count > 1 ? Pair(finding) : "");
        ColumnGroup[] wins = [WinsBy(CostStatistic.Mean), WinsBy(CostStatistic.Best)];
        ColumnGroup[] groups =
        [
            new("", Filled([Text("claim.claim", Claim), Text("claim.finding", Outcome), solvers])),
            .. wins,
            new(words["claim.readings-heading"], Filled([Text("claim.for-against", Readings)])),
        ];

        var order = wins[0].Columns.Count > 0 && pairs is [var only] ? words["claim.wins-order", only] : null;
        var note = Wording.Paragraph(order, words["claim.rests-on-means"]);
        return new DisplayTable([.. groups.Where(group => group.Columns.Count > 0)], note);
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

    private DisplayColumn Text(string key, Func<ClaimFinding, string> text) =>
        DisplayColumn.OfText(words[key], claims, text);

    // Counts that are summed over several readings could not be read beside the published ones.
    private ColumnGroup WinsBy(CostStatistic statistic)
    {
        string Show(ClaimFinding finding, Wins? wins) => wins is null || finding.Readings.Count > 1
            ? ""
            : InTableOrder(finding.Claim, $"{wins.First}", $"{wins.Second}");

        var ours = Text("comparison.ours", finding => Show(finding, finding.OurWins(statistic)));
        var published = Text("comparison.published", finding => Show(finding, finding.PublishedWins(statistic)));
        return new ColumnGroup(words[$"claim.wins-by-{statistic.Name}"], Filled([ours, published]));
    }

    // Whichever solver a claim favours, so that a column can be read downwards.
    private string InTableOrder(Claim claim, string first, string second)
    {
        var earlier = summary.Manifest.Solvers.First(
            solver => solver.AnswersTo(claim.First.Label) || solver.AnswersTo(claim.Second.Label));
        return earlier.AnswersTo(claim.First.Label) ? $"{first} : {second}" : $"{second} : {first}";
    }
}
