using GridMaint.Experiments;
using GridMaint.Input.Csv;

namespace GridMaint.Input.Tables;

/// <summary>A user's CSV file or sheet, read a row at a time through <see cref="Field"/>s.</summary>
internal sealed class Table : IDisposable
{
    private readonly IRows rows;
    private readonly CsvRowCheck? csvCheck;
    private readonly UnreadCells unread;
    private DecimalMarks? marks;

    private Table(Layout layout, TableSchema schema, ProblemList problems)
    {
        Layout = layout;
        Problems = problems;
        rows = layout.Source.Open();
        csvCheck = rows is CsvRows csvRows ? new CsvRowCheck(csvRows, layout, problems) : null;
        unread = new UnreadCells(layout, schema, problems);
        if (layout.Header.Line > 1)
            unread.ReportAboveHeader();
    }

    public Layout Layout { get; }

    public ProblemList Problems { get; }

    public InputFile File => Layout.Source.File;

    public DecimalMarks Marks => marks ??= new DecimalMarks(Layout);

    /// <summary>Whether a row was too broken to read. A name missing from the table may then be on that row.</summary>
    public bool HasLostRows { get; set; }

    public long Line => rows.Line;

    public Location Row => Layout.Source.Where.At(Line);

    public Location HeaderRow => Layout.Header.Where;

    /// <summary>Takes whichever reading of a file reveals the schema's columns.</summary>
    public static Table? Open(IReadOnlyList<ITableSource> readings, TableSchema schema, ProblemList problems) =>
        Layout.Find(readings, schema, problems) is { } layout ? new Table(layout, schema, problems) : null;

    /// <summary>Moves to the next row that holds data, and reports broken ones on the way.</summary>
    public bool Read()
    {
        while (rows.MoveNext())
        {
            if (csvCheck?.IsSound() == false)
            {
                HasLostRows = true;
            }
            else if (rows.Line > Layout.LastHeaderLine && !rows.IsEmptyFrom(0))
            {
                unread.Inspect(rows);
                return true;
            }
        }

        unread.ReportColumns();
        return false;
    }

    public Cell CellAt(int index) => rows[index];

    public void Refuse(string cause, string remedy) => Problems.Add(Row, cause, remedy);

    public void Warn(string cause, string remedy) => Problems.Warn(Row, cause, remedy);

    public void Dispose() => rows.Dispose();
}
