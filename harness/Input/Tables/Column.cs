namespace GridMaint.Input.Tables;

/// <summary>What a column holds, which decides the units and the forms of number that it accepts.</summary>
internal enum Measure
{
    Text,

    /// <summary>Failures a year.</summary>
    Rate,

    /// <summary>A multiplier or an interest rate.</summary>
    Factor,

    /// <summary>A limit on FEC.</summary>
    Limit,
    Money,
    Count,

    /// <summary>A length or other quantity, in a unit of the user's choice.</summary>
    Amount,
}

internal sealed class Column(string name, Measure measure = Measure.Text, bool isOptional = false)
{
    public string Name => name;

    /// <summary>What a message calls one of its cells.</summary>
    public string Noun { get => field ?? name; init; }

    public Measure Measure => measure;

    public bool IsOptional => isOptional;

    public bool IsNumeric => measure != Measure.Text;

    public double Most { get; init; } = Limits.Number;

    /// <summary>Whether zero is an ordinary value, so that a dash means it, as in Excel's accounting format.</summary>
    public bool DashIsZero { get; init; }

    /// <summary>Whether the rows' values are summed, so that one merged cell cannot stand for each of them.</summary>
    public bool AddsUp { get; init; }

    /// <summary>The remedy for an empty cell.</summary>
    public string IfEmpty { get; init; } = "Fill it in.";

    /// <summary>More advice for a cell that names something unknown.</summary>
    public string IfUnknown { get; init; } = "";
}

/// <summary>A kind of table, by the name of its file or sheet.</summary>
internal sealed record TableSchema(string Name, params Column[] Columns)
{
    public Column[] Required { get; } = Array.FindAll(Columns, column => !column.IsOptional);

    public string Expectation =>
        $"The header needs the columns {string.Join(", ", Required.Select(column => column.Name))}.";
}
