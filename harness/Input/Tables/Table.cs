using CsvHelper;
using GridMaint.Experiments;

namespace GridMaint.Input.Tables;

/// <summary>A user's CSV file or sheet, read once through <see cref="Field"/>s.</summary>
internal sealed class Table(Layout layout, ProblemList problems)
{
    private readonly RowWarnings warnings = new();
    private DecimalMarks? marks;

    public Layout Layout => layout;

    public ProblemList Problems => problems;

    public InputFile File => layout.Header.Sheet.File;

    public DecimalMarks Marks => marks ??= new DecimalMarks(layout);

    /// <summary>Whether a row was too broken to read. A name missing from the table may then be on that row.</summary>
    public bool HasLostRows { get; set; }

    /// <summary>The row that fields read from.</summary>
    public Row Current { get; private set; } = new(0, []);

    public Location Where => HeaderRow.At(Current.Line);

    public Location HeaderRow => layout.Header.Where;

    /// <summary>Takes whichever reading of a file reveals the schema's columns.</summary>
    public static Table? Open(List<Sheet> readings, TableSchema schema, ProblemList problems) =>
        Layout.Find(readings, schema, problems) is { } layout ? new Table(layout, problems) : null;

    /// <summary>Makes each row of data the current one in turn. It reports broken rows, and lastly doubts.</summary>
    public IEnumerable<Row> Rows()
    {
        var doubts = new LayoutDoubts(layout, warnings);
        foreach (var row in layout.Header.Sheet.Rows)
        {
            Current = row;
            if (row.Line >= layout.Header.Line && IsMalformed(row))
            {
                HasLostRows = true;
                continue;
            }

            doubts.Inspect(row);
            if (row.Line > layout.LastHeaderLine)
                yield return row;
        }

        doubts.WarnOfUnreadColumns();
        warnings.Report(HeaderRow, problems);
    }

    public void Refuse(string cause, string remedy) => problems.Add(Where, cause, remedy);

    /// <inheritdoc cref="RowWarnings.Add"/>
    public void Warn(string cause, string remedy, string? topic = null) =>
        warnings.Add(Current.Line, cause, remedy, topic);

    private bool IsMalformed(Row row)
    {
        var width = layout.Header.Headings.Count;
        if (row.Malformation == CsvMalformedReason.UnterminatedQuote)
            Refuse("A quotation mark is never closed.", "Close it or remove it.");
        else if (row.Malformation is not null && LayoutDoubts.JoinedRows(row, layout) is { } cause)
            Refuse(cause, "Close or remove the quotation mark.");
        else if (row.Width > width && layout.Header.Sheet.Separator is { } separator)
            Refuse($"The row has {row.Cells.Count} cells and the header {width}.", AdviceOnExtraCells(separator));
        else
            return false;
        return true;
    }

    private static string AdviceOnExtraCells(char separator) =>
        $"Put quotation marks around a cell that holds {Names.Quote($"{separator}")}, or use a decimal point.";
}
