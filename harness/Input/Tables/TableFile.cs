using GridMaint.Input.Workbooks;

namespace GridMaint.Input.Tables;

/// <summary>Opens a table that has a file to itself.</summary>
internal static class TableFile
{
    /// <summary>By its name alone. Formats that cannot be read count too, so that they get the right advice.</summary>
    public static bool IsWorkbook(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm" or ".xls" or ".xlsb" or ".ods";

    /// <param name="path">A CSV file, or a workbook whose only sheet, or the one named for it, is the table.</param>
    /// <param name="schema">What the table is.</param>
    /// <param name="problems">Told why, when the answer is null.</param>
    /// <param name="namedAt">Where the path was written.</param>
    public static Table? Open(string path, TableSchema schema, ProblemList problems, Location? namedAt = null)
    {
        if (FileBytes.Read(path, Limits.TableBytes, problems, namedAt) is not { } content)
            return null;

        // Some programs export plain text under a spreadsheet's name. A real one is a zip file, or starts with D0.
        if (!IsWorkbook(path) || content.Bytes is not ([(byte)'P', (byte)'K', ..] or [0xD0, ..]))
            return CsvSheet.Readings(content, problems) is { } readings ? Table.Open(readings, schema, problems) : null;

        var workbook = Workbook.Open(content, problems);
        if (workbook?.Take(schema.Name, mayHaveAnyName: true) is not { } sheet)
            return null;
        workbook.WarnOfUnreadSheets([]);
        return Table.Open([sheet], schema, problems);
    }
}
