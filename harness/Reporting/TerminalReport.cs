using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using Spectre.Console;

namespace GridMaint.Reporting;

/// <summary>The table and findings on standard output. Users' text goes in as <see cref="Text"/>, so it is never read as markup.</summary>
internal static class TerminalReport
{
    private const int MostRows = 100;

    public static void Write(ExperimentSummary summary, IAnsiConsole console)
    {
        var table = DisplayTable.Of(summary, Wording.English, MostRows);
        foreach (var part in table.Split(columns => columns.Sum(column => WidthOf(column) + 2) <= console.Profile.Width))
            Write(part, console);

        string?[] lines =
        [
            table.Note,
            "",
            Headlines.Incomplete(summary),
            Headlines.AgainstPublished(summary),
            .. summary.HigherThanPublished.Take(10).Select(comparison => $"  higher: {Headlines.Describe(comparison)}"),
            .. Headlines.AgainstOptimum(summary),
            .. summary.Claims.Select(finding => $"Claim {finding.OutcomeName}: {finding.Claim.Text.English}\n  {Headlines.Evidence(finding)}"),
            Headlines.LowPower(summary),
            .. Headlines.Caveats(summary).Select(caveat => $"Note: {caveat}"),
        ];
        foreach (var line in lines.OfType<string>())
            console.WriteLine(line);
    }

    public static void Write(DisplayTable table, IAnsiConsole console)
    {
        var drawn = new Table().Border(TableBorder.None);
        var hasGroups = table.Columns.Any(column => column.Group.Length > 0);
        foreach (var column in table.Columns)
        {
            var header = new Text(hasGroups ? $"{column.Group}\n{column.Header}" : column.Header, new Style(decoration: Decoration.Bold));
            drawn.AddColumn(new TableColumn(header) { Alignment = column.IsText ? Justify.Left : Justify.Right, Padding = new Padding(0, 0, 2, 0) });
        }

        foreach (var row in Enumerable.Range(0, table.RowCount))
            drawn.AddRow(table.Columns.Select(column => new Text(column.Cells[row].Text, new Style(decoration: column.Cells[row].IsBold ? Decoration.Bold : Decoration.None))));
        console.Write(drawn);
        console.WriteLine();
    }

    private static int WidthOf(DisplayColumn column) => column.Cells.Select(cell => cell.Text).Append(column.Header).Append(column.Group).Max(text => text.Length);
}
