using GridMaint.Input.Csv;
using GridMaint.Input.Workbooks;

namespace GridMaint.Input.Tables;

/// <summary>Opens a table that has a file to itself.</summary>
internal static class TableFile
{
    /// <param name="path">A CSV file, or a workbook whose only sheet, or the one named for it, is the table.</param>
    /// <param name="schema">What the table is.</param>
    /// <param name="problems">Told why, when the answer is null.</param>
    /// <param name="namedAt">Where the path was written.</param>
    public static Table? Open(string path, TableSchema schema, ProblemList problems, Location? namedAt = null)
    {
        if (!Workbook.IsSpreadsheet(path) || Workbook.IsReallyText(path))
            return CsvSource.OpenTable(path, schema, problems, namedAt);
        using var workbook = Workbook.Open(path, problems, namedAt);
        var table = workbook?.OpenTable(schema, mayHaveAnyName: true);
        if (table is not null)
            workbook!.ReportUnreadSheets([]);
        return table;
    }
}
