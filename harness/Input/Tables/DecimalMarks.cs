namespace GridMaint.Input.Tables;

/// <summary>What the mark in a cell like 1.200 is taken for.</summary>
internal sealed record MarkReading(bool IsThousands, bool IsDoubtful);

/// <summary>Settles a cell like 1.200 by the numbers that can be read in only one way, such as 0.5 or 1,25.</summary>
internal sealed class DecimalMarks
{
    private readonly ColumnMap map;
    private readonly HashSet<char> inTable = [];
    private readonly HashSet<(Column Column, char Mark)> inColumns = [];
    private readonly Dictionary<Column, string> currencies = [];

    public DecimalMarks(ColumnMap map)
    {
        this.map = map;
        var numeric = Array.FindAll(map.Schema.Columns, column => column.IsNumeric);
        foreach (var row in map.DataRows)
        {
            foreach (var column in numeric)
                Note(row[map.IndexOf(column)], column);
        }
    }

    /// <summary>The mark that the table's numbers agree on, or else the one that goes with its separator.</summary>
    private char DecimalMark => inTable.Count == 1 ? inTable.Single() : map.Header.Sheet.Separator == ';' ? ',' : '.';

    /// <summary>Null if the other numbers would make it a rate of thousands, or a count with decimals.</summary>
    public MarkReading? Settle(string digits, Column column)
    {
        var mark = digits[^4];
        var mayHaveThousands = column.Measure is Measure.Money or Measure.Amount or Measure.Count;
        if (inTable.Count == 1 && !inTable.Contains(mark))
            return mayHaveThousands ? new(IsThousands: true, IsDoubtful: false) : null;
        if (!mayHaveThousands)
            return new(IsThousands: false, IsDoubtful: false);
        if (column.Measure == Measure.Count && map.UnitOf(column).Scale == 1)
            return inTable.Contains(mark) ? null : new(IsThousands: true, IsDoubtful: true);

        var isDecimalInColumn = inColumns.Contains((column, mark));
        if (!isDecimalInColumn && mark == ThousandsMarkOfCurrency(column))
            return new(IsThousands: true, IsDoubtful: true);

        // Few people write 1.2 as 1.200, so a last zero is in doubt whatever the other numbers say.
        var isSettled = isDecimalInColumn && inTable.Count == 1 && digits[^1] != '0';
        return new(IsThousands: mark != DecimalMark, IsDoubtful: !isSettled);
    }

    private char? ThousandsMarkOfCurrency(Column column)
    {
        var unit = map.UnitOf(column);
        return (unit.Scale, unit.Currency ?? currencies.GetValueOrDefault(column)) switch
        {
            (1, WrittenNumber.Reais) => '.',
            (1, WrittenNumber.Dollars) => ',',
            _ => null,
        };
    }

    private void Note(Cell cell, Column column)
    {
        var written = WrittenNumber.Of(cell.Kind == CellKind.Text ? cell.Text : "");
        if (written.Currency is { } currency)
            currencies.TryAdd(column, currency);
        if (NumberText.IsAmbiguous(written.Digits) || NumberText.DecimalMarkOf(written.Digits) is not { } mark)
            return;
        if (inColumns.Contains((column, mark)) || !written.IsNumber)
            return;
        inColumns.Add((column, mark));
        inTable.Add(mark);
    }
}
