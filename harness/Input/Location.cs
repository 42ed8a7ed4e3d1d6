namespace GridMaint.Input;

/// <summary>A file and a line in it, a workbook's sheet and row, or a flag. Line 0 stands for the whole.</summary>
internal readonly record struct Location(string Source, long Line = 0, string? Sheet = null)
{
    /// <summary>"line 5" or "row 5", for a message about another place in the same table.</summary>
    public string LineName => Sheet is null ? $"line {Line}" : $"row {Line}";

    public Location At(long line) => this with { Line = line };

    public override string ToString()
    {
        if (Sheet is null)
            return Line > 0 ? $"{Source}:{Line}" : Source;
        var sheet = $"{Source}, sheet {Names.Quote(Sheet)}";
        return Line > 0 ? $"{sheet}, {LineName}" : sheet;
    }
}
