namespace GridMaint.Input.Tables;

/// <summary>A CSV file has only text. A workbook says what each cell is.</summary>
internal enum CellKind
{
    Text,
    Number,

    /// <summary>A number that is shown as a percentage. Its text is the fraction.</summary>
    Percentage,
    Date,
    Error,
    UnsavedFormula,
}

/// <param name="Text">Cleaned of stray spaces. A number has a decimal point and no thousands mark.</param>
/// <param name="Kind">What the file says that it is.</param>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    public static readonly Cell Empty = new("");

    /// <summary>Whether it only repeats the top of a cell that is merged down several rows.</summary>
    public bool IsMergedCopy { get; init; }

    public bool IsEmpty => Text.Length == 0;

    public bool IsNumber => Kind is CellKind.Number or CellKind.Percentage;
}
