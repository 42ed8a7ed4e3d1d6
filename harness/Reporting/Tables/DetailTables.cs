using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics.Published;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Tables;

/// <summary>The long tables that the page keeps folded.</summary>
internal sealed class DetailTables(Wording words)
{
    public DisplayTable Verdicts(IReadOnlyList<Comparison> rows)
    {
        var format = new CostFormat(rows.Select(row => row.Published), words);
        DisplayCell Badge(Comparison row) =>
            new(row.Verdict is { } verdict ? words.Name("verdict", verdict) : "", Badge: row.VerdictName);
        DisplayColumn[] columns =
        [
            Text("scenario", rows, row => words.Describe(row.Scenario)),
            Text("solver", rows, row => words[$"figure-of.{row.Statistic}", words.Title(row.Solver)]),
            Numbers("comparison.published", rows, row => format.Truncated(row.Published)),
            Numbers("comparison.ours", rows, row => format.Truncated(row.Ours)),
            Numbers("comparison.difference", rows, row => words.Signed(row.DifferencePercent)),
            new(words["page.verdict"], [.. rows.Select(Badge)], IsText: true),
        ];
        return DisplayTable.Ungrouped(columns, words["verdicts.note"]);
    }

    public DisplayTable Unmatched(IReadOnlyList<UnmatchedRow> rows) => DisplayTable.Ungrouped(
    [
        Numbers("unmatched.line", rows, row => $"{row.Line}"),
        Text("network", rows, row => row.Network),
        Text("solver", rows, row => row.Solver),
        Text("unmatched.meant", rows, row => row.LikelyMeant ?? ""),
    ]);

    public DisplayTable TestsAcross(IReadOnlyList<OverallTest> rows) => DisplayTable.Ungrouped(
    [
        Text("solver", rows, row => words.Title(row.First)),
        Text("tests.against", rows, row => words.Title(row.Second)),
        Numbers("scenarios", rows, row => $"{row.Scenarios}"),
        Numbers("tests.differ", rows, row => $"{row.Test.Count}"),
        Numbers("tests.wilcoxon", rows, row => Probability(row.Test.P)),
        Numbers("tests.holm", rows, row => Probability(row.HolmP)),
    ]);

    public DisplayTable TestsInEach(IReadOnlyList<PairTest> rows)
    {
        DisplayColumn[] columns =
        [
            Text("scenario", rows, row => words.Describe(row.Row.Scenario)),
            Text("solver", rows, row => words.Title(row.First.Solver)),
            Text("tests.against", rows, row => words.Title(row.Second.Solver)),
            Text("tests.test", rows, row => words[$"tests.name.{row.Test.Name}"]),
            Numbers("tests.p", rows, row => Probability(row.Test.P)),
            Numbers("tests.holm", rows, row => Probability(row.HolmP)),
            DisplayColumn.OfNumbers("A12", rows, row => words.Number(row.Test.A12, "0.00")),
        ];
        return DisplayTable.Ungrouped(columns, words["tests.a12"]);
    }

    private string Probability(double p) => DisplayCell.Probability(p, words).Text;

    private DisplayColumn Text<TRow>(string key, IEnumerable<TRow> rows, Func<TRow, string> text) =>
        DisplayColumn.OfText(words[key], rows, text);

    private DisplayColumn Numbers<TRow>(string key, IEnumerable<TRow> rows, Func<TRow, string> text) =>
        DisplayColumn.OfNumbers(words[key], rows, text);
}
