namespace GridMaint.Input.Tables;

/// <summary>A numeric column, read in its unit and through whatever format a spreadsheet gave it.</summary>
internal sealed class NumberField(Table table, Column column) : Field(table, column)
{
    // A formula's whole result may be saved as 119.99999999999999.
    private const double FormulaNoise = 1e-9;

    public Unit Unit { get; } = table.ColumnMap.UnitOf(column);

    /// <summary>The factor on every number. It starts as the unit's.</summary>
    public decimal Scale { get; set; } = table.ColumnMap.UnitOf(column).Scale;

    /// <summary>Told of the currency of each cell that shows one.</summary>
    public Action<string, Location>? OnCurrency { get; set; }

    /// <summary>Null without a complaint if the cell is empty, a dash or "n/a".</summary>
    public double? OptionalNumber() => WrittenNumber.IsBlank(Cell.Text) ? null : Number();

    public double? Number()
    {
        if (Text() is not { } text)
            return null;
        var written = WrittenNumber.Of(text);
        if (Cell.Kind == CellKind.ZeroFormula)
            Doubt("zero", "is a formula saved as 0, which may never have been calculated", Cell.HowToRecalculate);
        if (written.Currency is { } currency)
            OnCurrency?.Invoke(currency, Table.Where);
        if (!Fits(written))
            return null;
        if (written.IsDash && Column.DashIsZero)
            return 0;

        var isAmbiguous = Cell.Kind == CellKind.Text && NumberText.IsAmbiguous(written.Digits);
        if ((isAmbiguous ? Settled(written.Digits) : written.Digits) is not { } digits)
            return null;
        if (NumberText.Parse(digits) is not { } value)
            return Refused("is not a finite number", "Write it like 0.05, 0,05 or 5E-02.");
        var isCalculatedCount = Cell.Kind == CellKind.Number && Column.Measure == Measure.Count;
        if (isCalculatedCount && Math.Abs(value - Math.Round(value)) < FormulaNoise)
            value = Math.Round(value);
        return InRange(NumberText.Scale(value, ScaleOf(written)));
    }

    /// <summary>A cell that shows a percent sign is divided by 100 once, even if its heading shows one too.</summary>
    private decimal ScaleOf(WrittenNumber written)
    {
        if (Cell.Kind == CellKind.Percentage)
            return Unit.IsPercent ? Scale * 100 : Scale;
        return written.IsPercent && !Unit.IsPercent ? Scale / 100 : Scale;
    }

    private bool Fits(WrittenNumber written)
    {
        var isPercent = written.IsPercent || Unit.IsPercent;
        if (Cell.IsMergedCopy && Column.AddsUp)
            Refuse("is merged with the cell above", "Split the cell, and give each row its own share.");
        else if (written.Currency is not null && Column.Measure != Measure.Money && !written.IsDash)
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
        var remedy = Column.Measure == Measure.Count
            ? $"Write {whole} if you mean thousands, with no mark."
            : $"Write {whole} for thousands, or {digits}0 for decimals.";
        if (Table.Marks.Settle(digits, Column) is not { } reading)
        {
            Refuse("uses its point or comma unlike the table's other numbers", remedy);
            return null;
        }

        var taken = reading.IsThousands ? whole : digits;
        if (reading.IsDoubtful)
            Doubt($"mark {reading.IsThousands}", $"is read as {NumberText.Parse(taken)}", remedy);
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
