namespace GridMaint.Running;

/// <summary>Share <paramref name="Index"/> of <paramref name="Count"/>, counted from 1.</summary>
internal sealed record Shard(int Index, int Count)
{
    /// <summary>Reads "2/8". Null if the text is not a share.</summary>
    public static Shard? Parse(string text)
    {
        if (text.Split('/') is not [var first, var second])
            return null;
        var areNumbers = int.TryParse(first, out var index) & int.TryParse(second, out var count);
        return areNumbers && index >= 1 && index <= count ? new Shard(index, count) : null;
    }

    /// <summary>
    /// Deals the runs out like cards, one solver after another, so that each shard gets as much of each solver and of
    /// each scenario's difficulty. The share ignores what is already stored, so shards agree whenever they start.
    /// </summary>
    public List<RunTask> Of(IEnumerable<RunTask> all)
    {
        var bySolver = all.GroupBy(task => task.Solver).SelectMany(runs => runs);
        return [.. bySolver.Where((_, position) => position % Count == Index - 1)];
    }
}
