namespace GridMaint.Input.Csv;

/// <summary>
/// Reads a table's numeric columns. A cell like 1.200 takes its meaning from the file's other numbers,
/// and is refused where they do not settle it.
/// </summary>
internal sealed class CsvNumbers(CsvTable table, params string[] numericColumns)
{
    private readonly Lazy<char[]> provenMarks = new(() => [.. table.AllCells(numericColumns).Select(WithoutCurrency).Select(NumberText.ProvenMark).OfType<char>().Distinct()]);

    private enum Kind
    {
        Ratio,
        Money,
        Count,
    }

    /// <summary>A failure rate, multiplier or limit: too small to have thousands.</summary>
    public double? Ratio(string column, double most = Limits.Number) => Read(column, Kind.Ratio, most);

    public double? Money(string column) => Read(column, Kind.Money, Limits.Number);

    /// <summary>A length or other amount, which may have both decimals and thousands.</summary>
    public double? Amount(string column) => Read(column, Kind.Money, Limits.Number);

    public long? Count(string column) => (long?)Read(column, Kind.Count, Limits.Number);

    private static string WithoutCurrency(string text) => text.StartsWith("R$", StringComparison.Ordinal) ? text[2..].TrimStart() : text;

    private double? Read(string column, Kind kind, double most)
    {
        if (table.Name(column) is not { } cell)
            return null;
        var text = kind == Kind.Money ? WithoutCurrency(cell) : cell;
        if (NumberText.IsAmbiguous(text))
        {
            var whole = text.Remove(text.Length - 4, 1);
            if (MarksThousands(text[^4], kind) is not { } thousands)
                return Refuse("can be read with a decimal mark or as thousands", kind == Kind.Count ? $"Write {whole} if you mean thousands, with no mark." : $"Write {whole} for thousands, or {text}0 for decimals.");
            text = thousands ? whole : text;
        }

        return NumberText.Parse(text) switch
        {
            null => Refuse("is not a finite number", "Write it like 0.05, 0,05 or 5E-02."),
            < 0 => Refuse("is negative", "Write zero or more."),
            var value when value > most => Refuse($"is over the limit of {most:G3}", "Check the value and its unit."),
            { } value when kind == Kind.Count && !double.IsInteger(value) => Refuse("is not a whole number", "Write it with no decimals."),
            var value => value,
        };

        double? Refuse(string cause, string remedy)
        {
            table.Refuse($"The {column} {Names.Quote(cell)} {cause}.", remedy);
            return null;
        }
    }

    private bool? MarksThousands(char mark, Kind kind) => (provenMarks.Value, kind) switch
    {
        ([var proven], not Kind.Ratio) when proven != mark => true,
        ([var proven], Kind.Ratio) when proven != mark => null,
        (_, Kind.Count) => null,
        ([_], _) or (_, Kind.Ratio) => false,
        ([], _) when (mark, table.Separator) is ('.', ',') or (',', ';') => false,
        _ => null,
    };
}
