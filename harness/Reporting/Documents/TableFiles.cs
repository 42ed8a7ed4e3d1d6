using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>Our table and the comparison with the published one, each in Markdown and in LaTeX.</summary>
internal static class TableFiles
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var manifest = summary.Manifest;
        var words = new Wording(manifest.Language, manifest.Titles);
        IEnumerable<OutputFile> Both(string name, DisplayTable? table) => table is null ? [] :
        [
            OutputFile.Text($"{name}.md", () => MarkdownTable.Render(table)),
            OutputFile.Text($"{name}.tex", () => LatexTable.Render(table, LatexTable.Label(manifest.Name, name))),
        ];
        var costs = new CostTable(summary, words).Build();
        return [.. Both("table", costs), .. Both("comparison", ComparisonTable.Of(summary, words))];
    }
}
