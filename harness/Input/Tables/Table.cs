using CsvHelper;
using GridMaint.Experiments;

namespace GridMaint.Input.Tables;

/// <summary>A user's CSV file or sheet, read once through <see cref="Field"/>s.</summary>
internal sealed class Table(ColumnMap map, ProblemList problems)
{
    private readonly RowWarnings warnings = new();
    private readonly RowWarnings doubts = new();
    private DecimalMarks? marks;

    public ColumnMap ColumnMap => map;

    public ProblemList Problems => problems;

    public InputFile File => map.Header.Sheet.File;

    public DecimalMarks Marks => marks ??= new DecimalMarks(map);

    /// <summary>Whether a row was too broken to read. A name missing from the table may then be on that row.</summary>
    public bool HasLostRows { get; set; }

    /// <summary>The row that fields read from.</summary>
    public Row Current { get; private set; } = new(0, []);

    public Location Where => HeaderRow.At(Current.Line);

    public Location HeaderRow => map.Header.Where;

    /// <summary>Takes whichever reading of a file reveals the schema's columns.</summary>
    public static Table? Open(List<Sheet> readings, TableSchema schema, ProblemList problems) =>
        ColumnMap.Find(readings, schema, problems) is { } map ? new Table(map, problems) : null;

    /// <summary>Makes each row of data the current one in turn. It reports broken rows, and lastly warnings.</summary>
    /// <param name="cannotBeData">
    /// Tells a sum, which is left out, from other rows with a sum's name. By default, it lacks a required cell.
    /// </param>
    public IEnumerable<Row> Rows(Predicate<Row>? cannotBeData = null)
    {
        cannotBeData ??= LacksRequiredCell;
        var unread = new UnreadCells(map, warnings, doubts);
        var splits = map.Header.Sheet.Separator == ',' ? new SplitNumbers(map, doubts) : null;
        foreach (var row in map.Header.Sheet.Rows)
        {
            Current = row;
            if (row.Line < map.Header.Line)
                unread.WarnOfRowAboveHeader(row);
            else if (IsMalformed(row))
                HasLostRows = true;
            else if (row.Line > map.LastHeaderLine && !LeavesOutAsNote(row) && !LeavesOutAsSum(row, cannotBeData))
            {
                unread.Inspect(row);
                splits?.Inspect(row);
                yield return row;
            }
        }

        unread.WarnOfColumns();
        warnings.Report(HeaderRow, problems);
        doubts.ReportAsDoubts(HeaderRow, problems);
    }

    /// <summary>Whether the row's first name has a word like "total". If it has no name, any cell may have.</summary>
    public bool IsCalledSum(Row row) => SumName.IsIn(LabelOf(row));

    public void Refuse(string cause, string remedy) => problems.Add(Where, cause, remedy);

    /// <inheritdoc cref="ProblemList.Warn"/>
    public void Warn(string cause, string remedy) => warnings.Add(Current.Line, cause, remedy);

    /// <inheritdoc cref="ProblemList.Doubt"/>
    public void Doubt(string cause, string remedy, string? topic = null) =>
        doubts.Add(Current.Line, cause, remedy, topic);

    private static string AdviceOnExtraCells(char separator) =>
        $"Put quotation marks around a cell that holds {Names.Quote($"{separator}")}, or use a decimal point.";

    private bool LacksRequiredCell(Row row)
    {
        foreach (var column in map.Schema.Required)
        {
            var cell = row[map.IndexOf(column)];
            if (column.IsNumeric ? cell.IsEmpty : WrittenNumber.IsBlank(cell.Text))
                return true;
        }

        return false;
    }

    private string LabelOf(Row row)
    {
        var names = map.Schema.Required.Where(column => !column.IsNumeric).Select(column => row[map.IndexOf(column)]);
        var firstName = names.Select(cell => cell.Text).FirstOrDefault(name => !WrittenNumber.IsBlank(name));
        return firstName ?? row.Cells.Select(cell => cell.Text).FirstOrDefault(SumName.IsIn) ?? "";
    }

    private bool LeavesOutAsNote(Row row)
    {
        if (!map.IsNote(row))
            return false;
        var text = Names.Quote(row.Cells.First(cell => !cell.IsEmpty).Text);
        Warn($"{text} is taken for a note under the table, and is left out.", "If it is data, fill in its row.");
        return true;
    }

    private bool LeavesOutAsSum(Row row, Predicate<Row> cannotBeData)
    {
        if (!cannotBeData(row) || !IsCalledSum(row))
            return false;
        Doubt(SumName.LeftOut(LabelOf(row)), SumName.IfLeftOutWrongly);
        return true;
    }

    private bool IsMalformed(Row row)
    {
        var width = map.Header.Headings.Count;
        var joinedRows = row.Lines is null ? null : DescribeJoinedRows(row.Lines);
        if (row.Malformation == CsvMalformedReason.UnterminatedQuote)
            Refuse("A quotation mark is never closed.", "Close it or remove it.");
        else if (row.Malformation is not null && joinedRows is not null)
            Refuse(joinedRows, "Close or remove the quotation mark.");
        else if (row.HasContentFrom(width) && map.Header.Sheet.Separator is { } separator)
            Refuse($"The row has {row.Cells.Length} cells and the header {width}.", AdviceOnExtraCells(separator));
        else
        {
            if (joinedRows is not null)
                Doubt(joinedRows, "If they are rows of their own, close or remove it.");
            return false;
        }

        return true;
    }

    /// <summary>Null unless two of the lines between the quotation marks have enough cells to be rows.</summary>
    private string? DescribeJoinedRows(string[] lines)
    {
        var separator = map.Header.Sheet.Separator;
        var fewestSeparators = map.Schema.Required.Length - 1;
        var fullLines = lines.Count(line => line.Count(letter => letter == separator) >= fewestSeparators);
        return fullLines > 1 ? $"A quotation mark makes one row of {lines.Length:N0} lines from here on." : null;
    }
}
