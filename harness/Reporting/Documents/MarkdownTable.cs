using System.Text;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

internal static class MarkdownTable
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) => [OutputFile.Text("table.md", () => Render(DisplayTable.Of(summary, Wording.English)))];

    private static string Render(DisplayTable table)
    {
        var text = new StringBuilder();
        void Row(Func<DisplayColumn, string> cell) => text.Append("| ").AppendJoin(" | ", table.Columns.Select(cell)).AppendLine(" |");
        Row(column => Escape($"{column.Group} {column.Header}".Trim()));
        Row(column => column.IsText ? ":--" : "--:");
        foreach (var row in Enumerable.Range(0, table.RowCount))
            Row(column => column.Cells[row].IsBold ? $"**{Escape(column.Cells[row].Text)}**" : Escape(column.Cells[row].Text));
        return text.AppendLine().AppendLine(Escape(table.Note)).ToString();
    }

    private static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' => $"\\{letter}",
        _ => $"{letter}",
    }));
}
