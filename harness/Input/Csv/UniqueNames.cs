namespace GridMaint.Input.Csv;

/// <summary>A column whose cells must all differ, whatever their letter case.</summary>
internal sealed class UniqueNames(CsvTable table, string column)
{
    private readonly Dictionary<string, long> lines = new(Names.Comparer);

    /// <summary>The current row's name, or null if it is empty or was seen before.</summary>
    public string? Take()
    {
        if (table.Name(column) is not { } name)
            return null;
        if (lines.TryAdd(name, table.Row.Line))
            return name;
        table.Refuse($"The {column} {Names.Quote(name)} is already on line {lines[name]}.", "Give each row its own; letter case does not tell names apart.");
        return null;
    }

    public Location RowOf(string name) => new(table.File.Path, lines[name]);
}
