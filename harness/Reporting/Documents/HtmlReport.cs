using GridMaint.Experiments;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>One page that needs no other file and no network: verdict, table, claims, figures, provenance.</summary>
internal static class HtmlReport
{
    // Longer tables are left to the CSV files, so that the page stays quick to open.
    private const int MostRows = 500;

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) => [OutputFile.Text("report.html", () => Page(summary).Markup)];

    private static Html Page(ExperimentSummary summary) => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{summary.Manifest.Name}: GridMaint report</title>
        {Html.Style("report.css")}
        </head>
        <body>
        <h1>GridMaint report: {summary.Manifest.Name}</h1>
        <h2 id="verdict">Verdict</h2>
        {Verdicts(summary)}
        <h2 id="table">Table</h2>
        {Table(DisplayTable.Of(summary, Wording.English, MostRows))}
        <h2 id="claims">Claims and tests</h2>
        {Claims(summary)}
        {Tests(summary.Tests)}
        <h2 id="figures">Figures</h2>
        {Figures(summary)}
        <h2 id="provenance">Provenance</h2>
        {Origin(Provenance.Of(summary))}
        </body>
        </html>

        """);

    private static Html Verdicts(ExperimentSummary summary)
    {
        var unreachable = summary.Rows.Where(row => !row.Scenario.Problem.IsReachable).Take(10).Select(row => $"{row.Scenario}: {Shortfall.Of(row.Scenario.Problem)}.");
        var higher = summary.HigherThanPublished.Take(10).Select(row => $"Higher: {Headlines.Describe(row)}.");
        var claims = summary.Claims.Count == 0 ? null : $"Claims: {string.Join(", ", summary.Claims.OrderBy(claim => claim.Outcome).CountBy(claim => claim.OutcomeName).Select(outcome => $"{outcome.Value} {outcome.Key}"))}.";
        string?[] findings = [.. higher, .. Headlines.AgainstOptimum(summary), claims, Headlines.LowPower(summary), .. unreachable, .. summary.Manifest.Warnings];
        var cells = Html.Table(
            ["Scenario", "Solver", "Statistic", "Published", "Ours", "Difference", "Verdict"],
            summary.Comparisons.Take(MostRows).Select(row => new object?[]
            {
                row.Scenario, row.Solver.Label, row.Statistic, Wording.English.Cost(row.Published), row.Ours is { } ours ? Wording.English.Cost(ours) : "", $"{row.DifferencePercent / 100:+0.00%;-0.00%;0.00%}", Badge(row.VerdictName),
            }));
        var legend = Paragraph("note", "Exact: the same printed digits. Close: within the tolerance. Lower or higher: our cost is, by more than that.");
        return Html.Of($"""
            {Paragraph("alert", Headlines.Incomplete(summary))}
            {Paragraph("lead", Headlines.AgainstPublished(summary) ?? $"{Plural.Of(summary.Rows.Count, "scenario")} and {Plural.Of(summary.Runs.Count, "run")}, with no published costs to compare.")}
            <ul>{findings.OfType<string>().Select(finding => Html.Of($"<li>{finding}</li>"))}</ul>
            <div class="caveat">{Headlines.Caveats(summary).Select(caveat => Paragraph("", caveat))}</div>
            {Folded(summary.Comparisons.Count, "Each published cost beside ours", "comparison.csv", Html.Of($"{legend}{cells}"))}
            """);
    }

    private static Html Table(DisplayTable table)
    {
        Html Cell(DisplayColumn column, int row) => Html.Of($"<td class=\"{Alignment(column)}\">{(column.Cells[row].IsBold ? Html.Of($"<b>{column.Cells[row].Text}</b>") : column.Cells[row].Text)}</td>");
        static string Alignment(DisplayColumn column) => column.IsText ? "" : "number";
        return Html.Of($"""
            <div class="scroll"><table>
            <thead><tr>{table.Groups.Select(group => Html.Of($"<th class=\"group\" colspan=\"{group.Count()}\">{group.Key}</th>"))}</tr>
            <tr>{table.Columns.Select(column => Html.Of($"<th class=\"{Alignment(column)}\">{column.Header}</th>"))}</tr></thead>
            <tbody>{Enumerable.Range(0, table.RowCount).Select(row => Html.Of($"<tr>{table.Columns.Select(column => Cell(column, row))}</tr>\n"))}</tbody>
            </table></div>
            {Paragraph("note", table.Note)}
            """);
    }

    private static Html Claims(ExperimentSummary summary) => summary.Claims.Count == 0
        ? Paragraph("note", "The manifest makes no claims.")
        : Html.Of($"<dl>{summary.Claims.Select(finding => Html.Of($"<dt>{Badge(finding.OutcomeName)} {finding.Claim.Text.English}</dt><dd>{Headlines.Evidence(finding)}</dd>\n"))}</dl>");

    private static Html Tests(SolverTests tests)
    {
        var overall = Html.Table(
            ["Solver", "Against", "Scenarios", "Means differ in", "Wilcoxon p", "After Holm"],
            tests.Overall.Select(test => new object?[] { test.First.Label, test.Second.Label, test.Scenarios, test.Test.Count, $"{test.Test.P:G2}", $"{test.HolmP:G2}" }));
        var pairs = Html.Table(
            ["Scenario", "Solver", "Against", "Mann-Whitney p", "After Holm", "A12"],
            tests.Pairs.Take(MostRows).Select(pair => new object?[] { pair.Row.Scenario, pair.First.Solver.Label, pair.Second.Solver.Label, $"{pair.Test.P:G2}", $"{pair.HolmP:G2}", $"{pair.Test.A12:0.00}" }));
        var legend = Paragraph("note", "A12 is the chance that a run of the first solver costs more than a run of the other; 0.5 is no difference.");
        return Html.Of($"""
            {Folded(tests.Overall.Count, "Tests across scenarios", "statistics.csv", overall)}
            {Folded(tests.Pairs.Count, "Tests in each scenario", "statistics.csv", Html.Of($"{legend}{pairs}"))}
            """);
    }

    private static Html Figures(ExperimentSummary summary)
    {
        // Each SVG is an image of its own, or their clip paths would share ids.
        static Html Show(Figure figure) => Html.Of($"""
            <figure><img alt="{figure.Title}" src="data:image/svg+xml;base64,{Convert.ToBase64String(FigureExport.Svg(figure))}"></figure>

            """);
        var byKind = FigureSet.Of(summary).Where(entry => entry.Kind != "table").ToLookup(entry => entry.Kind == "boxplots", entry => entry.Figure);
        var boxplots = Html.Of($"<div class=\"figures\">{byKind[true].Take(MostRows).Select(Show)}</div>");
        return byKind.Count == 0
            ? Paragraph("note", "There are no figures.")
            : Html.Of($"<div class=\"figures\">{byKind[false].Select(Show)}</div>{Folded(byKind[true].Count(), "A boxplot for each scenario", "the plots folder", boxplots, isOpen: byKind[true].Count() <= 4)}");
    }

    private static Html Origin(Provenance origin) => Html.Of($"""
        <dl class="origin">
        <dt>Program</dt><dd>GridMaint {origin.Version}</dd>
        <dt>Reported</dt><dd>{$"{origin.Reported:yyyy-MM-dd HH:mm}"} UTC, on {origin.Machine.System}, {origin.Machine.Architecture}, {Plural.Of(origin.Machine.Cores, "core")}, {origin.Machine.Runtime}</dd>
        <dt>Runs</dt><dd>{origin.Runs} for each heuristic and scenario; {(origin.Seeds is null ? $"seed {origin.Seed}" : $"seeds {string.Join(", ", origin.Seeds)}")}; {origin.Discounting} discounting</dd>
        {origin.Solvers.Select(solver => Html.Of($"<dt>{solver.Label}</dt><dd>{solver.Solver}, code {string.Join(", ", solver.Implementations)}: {string.Join(", ", solver.Parameters.Where(parameter => parameter.Value is not null).Select(parameter => $"{parameter.Key} {parameter.Value}"))}</dd>\n"))}
        {origin.Inputs.Select(input => Html.Of($"<dt>{input.File}</dt><dd>SHA-256 <code>{input.Sha256}</code></dd>\n"))}
        </dl>
        """);

    private static Html Folded(int count, string title, string source, Html content, bool isOpen = false) => count == 0 ? Html.Empty : Html.Of(
        $"<details{(isOpen ? " open" : "")}><summary>{title} ({(count > MostRows ? $"{MostRows} of {count}; all are in {source}" : count)})</summary>{content}</details>");

    private static Html Paragraph(string style, string? text) => text is null ? Html.Empty : Html.Of($"<p class=\"{style}\">{text}</p>");

    private static Html Badge(string word) => word.Length == 0 ? Html.Empty : Html.Of($"<span class=\"badge {word}\">{word}</span>");
}
