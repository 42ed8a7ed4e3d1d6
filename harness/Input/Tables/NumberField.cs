namespace GridMaint.Input.Tables;

/// <summary>A numeric column, read in its unit and through whatever format a spreadsheet gave it.</summary>
internal sealed class NumberField(Table table, Column column) : Field(table, column)
{
    // A formula's whole result may be saved as 119.99999999999999.
    private const double FormulaNoise = 1e-9;

    private bool hasWarnedOfMark;

    public Unit Unit { get; } = table.Layout.UnitOf(column);

    /// <summary>The factor on every number. It starts as the unit's.</summary>
    public decimal Scale { get; set; } = table.Layout.UnitOf(column).Scale;

    /// <summary>Each currency that a cell has shown, with the first such cell's line.</summary>
    public Dictionary<string, long> CurrencyLines { get; } = [];

    /// <summary>Null without a complaint if the cell is empty, a dash or "n/a".</summary>
    public double? OptionalNumber()
    {
        var cell = Cell;
        return WrittenNumber.IsBlank(cell.Text) ? null : Read(cell);
    }

    public double? Number() => Read(Cell);

    private double? Read(Cell cell)
    {
        if (Checked(cell) is not { } text)
            return null;
        if (cell.IsMergedCopy && Column.AddsUp)
            return Refused("is merged with the cell above", "Split the cell, and give each row its own share.");
        var written = WrittenNumber.Of(text);
        if (written.IsDash && Column.DashIsZero)
            return 0;
        if (!SignsFit(written))
            return null;
        if (written.Currency is { } currency)
            CurrencyLines.TryAdd(currency, Table.Row.Line);

        var isAmbiguous = !cell.IsNumber && NumberText.IsAmbiguous(written.Digits);
        if ((isAmbiguous ? Settled(written.Digits) : written.Digits) is not { } digits)
            return null;
        if (NumberText.Parse(digits) is not { } value)
            return Refused("is not a finite number", "Write it like 0.05, 0,05 or 5E-02.");
        if (cell.IsNumber && Column.Measure == Measure.Count && Math.Abs(value - Math.Round(value)) < FormulaNoise)
            value = Math.Round(value);
        return InRange(NumberText.Scale(value, ScaleOf(cell, written)));
    }

    /// <summary>A cell that shows a percent sign is divided by 100 once, even if its heading shows one too.</summary>
    private decimal ScaleOf(Cell cell, WrittenNumber written)
    {
        if (cell.Kind == CellKind.Percentage)
            return Unit.IsPercent ? Scale * 100 : Scale;
        return written.IsPercent && !Unit.IsPercent ? Scale / 100 : Scale;
    }

    private bool SignsFit(WrittenNumber written)
    {
        var isPercent = written.IsPercent || Unit.IsPercent;
        if (written.Currency is not null && Column.Measure != Measure.Money)
            Refuse("is an amount of money", "Write a plain number, and check that it is in the right column.");
        else if (written.IsPercent && Column.Measure is not (Measure.Rate or Measure.Factor))
            Refuse("is a percentage", "Write a plain number, and check that it is in the right column.");
        else if (isPercent && Column.Measure == Measure.Factor && written.Digits is ['+' or '-', ..])
            Refuse("looks like a change and not a factor", "Write 140% for a rise of 40%, and 90% for a fall of 10%.");
        else
            return true;
        return false;
    }

    private string? Settled(string digits)
    {
        var whole = digits.Remove(digits.Length - 4, 1);
        var reading = Table.Marks.Settle(digits, Column);
        if (reading is MarkReading.Decimal or MarkReading.Thousands)
            return reading == MarkReading.Thousands ? whole : digits;

        var remedy = Column.Measure == Measure.Count
            ? $"Write {whole} if you mean thousands, with no mark."
            : $"Write {whole} for thousands, or {digits}0 for decimals.";
        if (reading == MarkReading.Unsettled)
        {
            Refuse("can be read with a decimal mark or as thousands", remedy);
            return null;
        }

        var taken = reading == MarkReading.ProbablyThousands ? whole : digits;
        if (!hasWarnedOfMark)
        {
            var subject = $"The {Column.Name} {Names.Quote(Cell.Text)}";
            Table.Warn($"{subject} is read as {NumberText.Parse(taken)}, and others like it in the same way.", remedy);
        }

        hasWarnedOfMark = true;
        return taken;
    }

    private double? InRange(double value)
    {
        if (value < 0)
            return Refused("is negative", "Write zero or more.");
        if (value > Column.Most)
            return Refused($"is over the limit of {Column.Most:G3}", "Check the value and its unit.");
        if (Column.Measure == Measure.Count && !double.IsInteger(value))
            return Refused("is not a whole number", "Write it with no decimals.");
        return value;
    }

    private double? Refused(string fault, string remedy)
    {
        Refuse(fault, remedy);
        return null;
    }
}
