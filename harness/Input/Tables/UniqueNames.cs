namespace GridMaint.Input.Tables;

/// <summary>A column whose cells must all differ, whatever their letter case.</summary>
internal sealed class UniqueNames(Table table, Column column) : Field(table, column)
{
    private readonly Dictionary<string, int> lines = new(table.ColumnMap.Header.Sheet.RowCount, Names.Comparer);

    /// <summary>The current row's name, or null if it is empty or was seen before.</summary>
    public string? Take()
    {
        if (Text() is not { } name)
        {
            // Other tables may refer to a garbled name, and would bury the one true error under theirs.
            Table.HasLostRows |= !Cell.IsEmpty;
            return null;
        }

        if (lines.TryAdd(name, (int)Table.Current.Line))
            return name;
        const string Remedy = "Give each row its own name. Upper and lower case count as the same.";
        Refuse($"is already on {RowOf(name).LineName}", Remedy);
        return null;
    }

    public Location RowOf(string name) => Table.HeaderRow.At(lines[name]);
}
