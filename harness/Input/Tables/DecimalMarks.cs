namespace GridMaint.Input.Tables;

/// <summary>What the mark in a cell like 1.200 is taken for.</summary>
internal sealed record MarkReading(bool IsThousands, bool IsDoubtful);

/// <summary>Settles a cell like 1.200 by the other numbers of its table.</summary>
internal sealed class DecimalMarks
{
    private const double LargeAmount = 100;

    private readonly Layout layout;
    private readonly Dictionary<Column, Evidence> byColumn = [];
    private string tableMarks = "";

    public DecimalMarks(Layout layout)
    {
        this.layout = layout;
        foreach (var column in layout.Schema.Columns.Where(column => column.IsNumeric))
            byColumn[column] = new Evidence { Currency = layout.UnitOf(column).Currency };
        foreach (var row in layout.DataRows)
        {
            foreach (var (column, evidence) in byColumn)
                Weigh(row[layout.IndexOf(column)], evidence);
        }
    }

    /// <summary>Null if the other numbers would make it a rate of thousands, or a count with decimals.</summary>
    public MarkReading? Settle(string digits, Column column)
    {
        var mark = digits[^4];
        var isScaled = layout.UnitOf(column).Scale != 1;
        var mayHaveThousands = column.Measure is Measure.Money or Measure.Amount or Measure.Count;
        if (tableMarks is [var usual] && usual != mark)
            return mayHaveThousands ? new(IsThousands: true, IsDoubtful: false) : null;
        if (!mayHaveThousands)
            return new(IsThousands: false, IsDoubtful: false);
        if (column.Measure == Measure.Count && !isScaled)
            return tableMarks.Contains(mark) ? null : new(IsThousands: true, IsDoubtful: true);

        var own = byColumn[column];
        var currency = isScaled ? null : own.Currency;
        var groupsCurrency = (currency, mark) is (WrittenNumber.Reais, '.') or (WrittenNumber.Dollars, ',');
        if (groupsCurrency && !own.Marks.Contains(mark))
            return new(IsThousands: true, IsDoubtful: true);

        var separator = layout.Header.Sheet.Separator;
        var isPlainlyDecimal = tableMarks is [_] || (tableMarks, mark, separator) is ("", '.', ',') or ("", ',', ';');
        if (!isPlainlyDecimal)
            return new(IsThousands: mark != (separator == ';' ? ',' : '.'), IsDoubtful: true);

        var isRound = digits[^1] == '0';
        var mayBeLarge = own.HasLargeAmount || groupsCurrency;
        return new(IsThousands: false, own.Marks.Contains(mark) ? isRound && mayBeLarge : isRound || mayBeLarge);
    }

    private static string With(string marks, char? mark) =>
        mark is null || marks.Contains(mark.Value) ? marks : marks + mark;

    private void Weigh(Cell cell, Evidence evidence)
    {
        var written = WrittenNumber.Of(cell.Kind == CellKind.Text ? cell.Text : "");
        evidence.Currency ??= written.Currency;
        if (NumberText.IsAmbiguous(written.Digits) || NumberText.Parse(written.Digits) is not { } value)
            return;
        var mark = NumberText.DecimalMarkOf(written.Digits);
        evidence.HasLargeAmount |= value >= LargeAmount;
        evidence.Marks = With(evidence.Marks, mark);
        tableMarks = With(tableMarks, mark);
    }

    private sealed class Evidence
    {
        public string? Currency { get; set; }

        public bool HasLargeAmount { get; set; }

        /// <summary>The decimal marks of the numbers that have only one reading.</summary>
        public string Marks { get; set; } = "";
    }
}
