using System.Text;
using GridMaint.Reporting.Tables;
using Spectre.Console;

namespace GridMaint.Reporting.Screen;

/// <summary>
/// A table as padded text. Spectre's own takes longer to start than a small network takes to solve, and cannot set
/// a title over several columns.
/// </summary>
internal static class TerminalTable
{
    private const int ColumnGap = 2;

    public static int WidthOf(DisplayTable table) => Span([.. table.Groups.SelectMany(Widths)]);

    /// <summary>With the text of its first column run on into further rows, so that it fits the width.</summary>
    public static DisplayTable Wrapped(DisplayTable table, int width, int narrowest)
    {
        var first = table.Groups[0].Columns[0];
        var room = Math.Max(narrowest, width - (WidthOf(table) - Widths(table.Groups[0])[0]));
        var lines = first.Cells.Select(cell => WordWrap.Lines(cell.Text, room).ToList()).ToList();
        IEnumerable<DisplayCell> CellsFor(DisplayColumn column, DisplayCell cell, int row) => lines[row].Select(
            (line, index) => column == first ? new DisplayCell(line) : index == 0 ? cell : new DisplayCell(""));
        DisplayColumn Spread(DisplayColumn column) =>
            column with { Cells = [.. column.Cells.SelectMany((cell, row) => CellsFor(column, cell, row))] };
        var groups = table.Groups.Select(group => group with { Columns = [.. group.Columns.Select(Spread)] });
        return table with { Groups = [.. groups] };
    }

    /// <summary>With a blank line after it.</summary>
    public static void Write(DisplayTable table, Terminal terminal)
    {
        WriteRows(table, terminal);
        terminal.Out.WriteLine();
    }

    public static void WriteRows(DisplayTable table, Terminal terminal)
    {
        var columns = table.Columns.ToList();
        var widths = table.Groups.SelectMany(Widths).ToList();
        var hasBold = columns.Exists(column => column.Cells.Any(cell => cell.IsBold));
        var showsBold = hasBold && terminal.OutputWidth is not null && UnderstandsStyles(terminal);
        void WriteLine(IEnumerable<string> texts) =>
            terminal.Out.WriteLine(string.Join(new string(' ', ColumnGap), texts).TrimEnd());
        string Show(DisplayCell cell, int column)
        {
            var text = Pad(cell.Text, widths[column], columns[column].IsText);
            return cell.IsBold && showsBold ? $"\e[1m{text}\e[0m" : text;
        }

        if (table.HasTitles)
            WriteLine(table.Groups.Select(TitleOf));
        WriteLine(columns.Select((column, index) => Show(new DisplayCell(column.Header), index)));
        for (var row = 0; row < table.RowCount; row++)
            WriteLine(columns.Select((column, index) => Show(column.Cells[row], index)));
    }

    private static bool UnderstandsStyles(Terminal terminal) => terminal.RichOut().Profile.Capabilities.Ansi;

    private static string TitleOf(ColumnGroup group)
    {
        var width = Span(Widths(group));
        var margin = new string(' ', (width - WidthOf(group.Title)) / 2);
        return Pad(margin + group.Title, width, isText: true);
    }

    /// <summary>The first column takes whatever more the title needs.</summary>
    private static List<int> Widths(ColumnGroup group)
    {
        var texts = group.Columns.Select(column => column.Cells.Select(cell => cell.Text).Append(column.Header));
        var widths = texts.Select(column => column.Max(WidthOf)).ToList();
        widths[0] += Math.Max(0, WidthOf(group.Title) - Span(widths));
        return widths;
    }

    private static int Span(List<int> widths) => widths.Sum() + (ColumnGap * (widths.Count - 1));

    private static string Pad(string text, int width, bool isText)
    {
        var spaces = new string(' ', width - WidthOf(text));
        return isText ? text + spaces : spaces + text;
    }

    private static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : CellsOf(text);

    // Some scripts take two cells for a letter. This stands apart so that plain text does not load the library.
    private static int CellsOf(string text) => text.GetCellWidth();
}
