namespace GridMaint.Input.Tables;

/// <summary>Where a table's columns and data are, and in which units.</summary>
internal sealed class ColumnMap(Header header, TableSchema schema)
{
    private readonly Dictionary<Column, Heading> headings = [];
    private readonly Dictionary<Column, Unit> units = [];
    private long? lineOfUnits;
    private long? lastLineOfTable;

    public Header Header => header;

    public TableSchema Schema => schema;

    /// <summary>The header's line, or that of the row of units below it.</summary>
    public long LastHeaderLine => lineOfUnits ?? header.Line;

    public IEnumerable<Row> DataRows => header.Sheet.Rows.Where(row => row.Line > LastHeaderLine && !IsNote(row));

    /// <summary>What each of the header's cells is read as, and null for one that is not read.</summary>
    public Column?[] Columns { get; } = new Column?[header.Headings.Count];

    public static ColumnMap? Find(List<Sheet> readings, TableSchema schema, ProblemList problems)
    {
        if (Header.Find(readings, schema) is not { } header)
        {
            problems.Add(readings[0].Where.At(1), "No header row was found.", schema.Expectation);
            return null;
        }

        var problemsBefore = problems.Count;
        var map = new ColumnMap(header, schema);
        map.ReadHeadings(problems);
        if (problems.Count == problemsBefore && header.RowsBelow.FirstOrDefault() is { } row && map.HoldsUnits(row))
            map.ReadRowOfUnits(row, problems);
        return problems.Count == problemsBefore ? map : null;
    }

    /// <summary>-1 for an absent column.</summary>
    public int IndexOf(Column column) => headings.GetValueOrDefault(column)?.Index ?? -1;

    /// <summary>What the cells at this place, from 0, are read as. Null if they are not read.</summary>
    public Column? ColumnAt(int index) => index < Columns.Length ? Columns[index] : null;

    public Unit UnitOf(Column column) => units.GetValueOrDefault(column) ?? Unit.Unstated;

    /// <summary>Whether it is a line of prose, with nothing but such lines below it.</summary>
    public bool IsNote(Row row) =>
        row.IsProse && row.Line > (lastLineOfTable ??= header.Sheet.Rows.Max(each => each.IsProse ? 0 : each.Line));

    private void ReadHeadings(ProblemList problems)
    {
        foreach (var column in schema.Columns)
        {
            if (header.HeadingOf(column, schema, problems) is not { } heading)
                continue;
            headings[column] = heading;
            Columns[heading.Index] = column;
            if (column.IsNumeric && heading.UnitText.Length > 0)
                TakeUnit(column, heading.UnitText, header.Where, problems);
        }
    }

    /// <summary>It has no number, and either gives a unit or names nothing, as a row of dashes does.</summary>
    private bool HoldsUnits(Row row)
    {
        var numeric = headings.Keys.Where(column => column.IsNumeric).ToList();
        if (numeric.Exists(column => row[IndexOf(column)] is { Kind: not CellKind.Text } or { HoldsNumber: true }))
            return false;
        if (numeric.Exists(column => IsUnit(row[IndexOf(column)].Text, column)))
            return true;

        // An asset that has no rate of its own may be called anything, even "-" or "n/a".
        var names = schema.Required.Where(column => !column.IsNumeric).Select(column => row[IndexOf(column)].Text);
        var hasNoNumber = numeric.TrueForAll(column => row[IndexOf(column)].IsEmpty);
        var hasNoRate = numeric is [{ IsOptional: true }, ..] && hasNoNumber;
        return names.All(WrittenNumber.IsBlank) && (!hasNoRate || names.Contains(""));
    }

    // An inventory may well have "km" or "un" in a column called quantity.
    private static bool IsUnit(string text, Column column) =>
        column.Measure != Measure.Amount
        && !WrittenNumber.IsBlank(text)
        && Unit.Parse(text, column.Measure) is not null;

    private void ReadRowOfUnits(Row row, ProblemList problems)
    {
        lineOfUnits = row.Line;
        var where = header.Where.At(row.Line);
        foreach (var column in headings.Keys)
        {
            var text = row[IndexOf(column)].Text;
            var unit = Heading.Unbracketed(text);
            if (WrittenNumber.IsBlank(unit))
                continue;
            if (column.IsNumeric)
                TakeUnit(column, unit, where, problems);
            else if (text[0] is not ('(' or '['))
                problems.Doubt(where, "The row is read as the units of the columns.", "If it is data, give it numbers.");
        }
    }

    private void TakeUnit(Column column, string text, Location where, ProblemList problems)
    {
        var unit = Unit.Of(text, column.Measure);
        var subject = $"The unit {Names.Quote(text)} of the column '{column.Name}'";
        if (unit is null)
            problems.Add(where, $"{subject} is not understood.", Unit.AdviceFor(column.Measure));
        else if (!units.TryAdd(column, unit) && units[column] with { Text = text } != unit)
            problems.Add(where, $"{subject} differs from the one in its heading.", "Keep one.");
        else if (unit.Scale != 1 && column.Measure != Measure.Money)
            problems.Doubt(where, $"{subject} multiplies each number by {unit.Scale}.", "Remove it if that is wrong.");
    }
}
