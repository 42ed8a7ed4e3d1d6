namespace GridMaint.Input;

/// <summary>A file and a line in it, or a flag. Line 0 stands for the whole.</summary>
internal readonly record struct Location(string Source, long Line = 0)
{
    public override string ToString() => Line > 0 ? $"{Source}:{Line}" : Source;
}
