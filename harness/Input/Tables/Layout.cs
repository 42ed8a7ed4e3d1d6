namespace GridMaint.Input.Tables;

/// <summary>Where a table's columns and data are, and in which units.</summary>
internal sealed class Layout
{
    private readonly Dictionary<Column, Heading> headings;
    private readonly Dictionary<Column, Unit> units = [];

    private Layout(HeaderRow header, Dictionary<Column, Heading> headings)
    {
        this.headings = headings;
        Header = header;
        LastHeaderLine = header.Line;
        Unread = Array.FindAll(header.Headings, heading => !headings.ContainsValue(heading));
    }

    public HeaderRow Header { get; }

    public ITableSource Source => Header.Source;

    /// <summary>The header's line, or that of the row of units below it.</summary>
    public long LastHeaderLine { get; private set; }

    /// <summary>The schema's columns that the table has.</summary>
    public IReadOnlyCollection<Column> Columns => headings.Keys;

    public Heading[] Unread { get; }

    public static Layout? Find(IReadOnlyList<ITableSource> readings, TableSchema schema, ProblemList problems)
    {
        if (HeaderRow.Find(readings, schema) is not { } header)
        {
            problems.Add(readings[0].Where.At(1), "No header row was found.", schema.Expectation);
            return null;
        }

        if (new ColumnMatcher(header, schema, problems).Match() is not { } headings)
            return null;
        var problemsBefore = problems.Count;
        var layout = new Layout(header, headings);
        layout.ReadHeadingUnits(problems);
        layout.ReadRowOfUnits(problems);
        return problems.Count == problemsBefore ? layout : null;
    }

    /// <summary>-1 for an absent column.</summary>
    public int IndexOf(Column column) => headings.TryGetValue(column, out var heading) ? heading.Index : -1;

    public Unit UnitOf(Column column) => units.GetValueOrDefault(column) ?? Unit.Unstated;

    private static string UnitAdvice(Column column) => column.Measure switch
    {
        Measure.Rate => "Give failures a year, and write (1/year) or no unit.",
        Measure.Money => "Write a unit such as (R$) or (R$ mil), or none.",
        _ => "Give plain numbers, and remove the unit.",
    };

    private static bool IsUnit(string text, Column column) =>
        !WrittenNumber.IsBlank(text) && Unit.Parse(text, column.Measure) is not null;

    private void ReadHeadingUnits(ProblemList problems)
    {
        foreach (var (column, heading) in headings)
        {
            if (column.IsNumeric && heading.Unit.Length > 0)
                TakeUnit(column, heading.Unit, Header.Where, problems);
        }
    }

    private void ReadRowOfUnits(ProblemList problems)
    {
        using var row = Source.Open();
        if (!row.MoveBelow(Header.Line) || !IsRowOfUnits(row))
            return;
        LastHeaderLine = row.Line;
        var where = Source.Where.At(row.Line);
        foreach (var (column, heading) in headings)
        {
            var text = row[heading.Index].Text;
            var unit = Heading.Unbracketed(text);
            if (WrittenNumber.IsBlank(unit))
                continue;
            if (column.IsNumeric)
                TakeUnit(column, unit, where, problems);
            else if (text[0] is not ('(' or '['))
                problems.Warn(where, "The row is read as the columns' units.", "If it is data, give it numbers.");
        }
    }

    /// <summary>It has no number, and either gives a unit or names nothing, as a row of dashes does.</summary>
    private bool IsRowOfUnits(IRows row)
    {
        var hasUnit = false;
        var namesSomething = false;
        foreach (var (column, heading) in headings)
        {
            var cell = row[heading.Index];
            if (column.IsNumeric && (cell.Kind != CellKind.Text || WrittenNumber.Of(cell.Text).IsNumber))
                return false;
            if (column.Need == Need.Lenient)
                continue;
            hasUnit |= column.IsNumeric && IsUnit(cell.Text, column);
            namesSomething |= !column.IsNumeric && !WrittenNumber.IsBlank(cell.Text);
        }

        return hasUnit || !namesSomething;
    }

    private void TakeUnit(Column column, string text, Location where, ProblemList problems)
    {
        var unit = Unit.Parse(text, column.Measure) ?? (column.Measure == Measure.Amount ? new Unit(text) : null);
        var subject = $"The unit {Names.Quote(text)} of the column '{column.Name}'";
        if (unit is null)
            problems.Add(where, $"{subject} is not understood.", UnitAdvice(column));
        else if (!units.TryAdd(column, unit) && units[column] with { Text = text } != unit)
            problems.Add(where, $"{subject} differs from the one in its heading.", "Keep one.");
    }
}
