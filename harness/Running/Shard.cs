namespace GridMaint.Running;

/// <summary>Share <paramref name="Index"/> of <paramref name="Count"/>, counted from 1.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    /// <summary>
    /// Deals the runs out like cards, one solver after another, so that each shard gets as much of each solver and of each
    /// scenario's difficulty. The share ignores what is already stored, so shards agree whenever they start.
    /// </summary>
    public List<RunTask> Of(IEnumerable<RunTask> all)
    {
        var (index, count) = this;
        return [.. all.GroupBy(task => task.Solver).SelectMany(runs => runs).Where((_, position) => position % count == index - 1)];
    }
}
