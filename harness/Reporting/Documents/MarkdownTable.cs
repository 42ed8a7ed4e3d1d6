using System.Text;
using GridMaint.Reporting.Tables;

namespace GridMaint.Reporting.Documents;

internal static class MarkdownTable
{
    public static string Render(TitledTable titled)
    {
        var table = titled.Table;
        var text = new StringBuilder();
        void Row(IEnumerable<string> cells) => text.Append("| ").AppendJoin(" | ", cells).AppendLine(" |");

        // Markdown has one line of headers, so each carries its group's title.
        Row(table.Groups.SelectMany(group => group.Columns, (group, column) => Header(group, column)));
        Row(table.Columns.Select(column => column.IsText ? ":--" : "--:"));
        for (var row = 0; row < table.RowCount; row++)
            Row(table.Columns.Select(column => Cell(column.Cells[row])));
        foreach (var line in table.Footer)
            text.AppendLine().AppendLine(Escape(line));
        if (titled.Source is { } source)
            text.AppendLine().AppendLine(Escape(source));
        foreach (var note in table.Notes)
            text.AppendLine().AppendLine(Escape(note));
        return text.ToString();
    }

    private static string Header(ColumnGroup group, DisplayColumn column) =>
        Escape($"{group.Title} {column.Header}".Trim());

    private static string Cell(DisplayCell cell) => cell.IsBold ? $"**{Escape(cell.Text)}**" : Escape(cell.Text);

    private static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' => $"\\{letter}",
        _ => $"{letter}",
    }));
}
