using System.Diagnostics;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>A table for a document, with what stands above and under it.</summary>
/// <param name="Table">Its cells and its note.</param>
/// <param name="Title">A short caption.</param>
/// <param name="Source">The manifest's line on where it comes from.</param>
internal sealed record TitledTable(DisplayTable Table, string Title, string? Source);

/// <summary>Our table, the summary and the comparison with the published table, in each format asked for.</summary>
internal static class TableFiles
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var manifest = summary.Manifest;
        var words = new Wording(manifest.Language, manifest.Titles);
        var source = manifest.Tables.Source is { } line ? words.Say(line) : null;
        var comparison = ComparisonTable.Of(summary, words);
        var standings = SummaryTable.Of(summary, words);

        OutputFile Titled(string name, string format, DisplayTable table) =>
            FileOf(name, format, new TitledTable(table, words[$"{name}.title"], source), manifest.Name);

        // A spreadsheet that holds a cost in full can only show it rounded.
        foreach (var formats in manifest.Tables.Formats.GroupBy(format => format == "xlsx"))
        {
            var costs = new CostTable(summary, words, isRounded: formats.Key).Build();
            foreach (var format in formats)
            {
                yield return Titled("table", format, costs);
                if (standings is not null)
                    yield return Titled("summary", format, standings);
                if (comparison is not null)
                    yield return Titled("comparison", format, comparison);
            }
        }
    }

    private static OutputFile FileOf(string name, string format, TitledTable table, string study)
    {
        var file = $"{name}.{format}";
        OutputFile Latex(string text) => OutputFile.Text(file, () => text) with { Warning = LatexText.Warning(text) };
        return format switch
        {
            "md" => OutputFile.Text(file, () => MarkdownTable.Render(table)),
            "xlsx" => new OutputFile(file, stream => WorkbookTable.Write(table, name, stream)),
            "tex" => Latex(LatexTable.Render(table, LatexTable.Label(study, name))),
            _ => throw new UnreachableException($"The format {format} has no writer."),
        };
    }
}
