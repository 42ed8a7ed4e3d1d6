namespace GridMaint.Solvers.Exact;

/// <summary>The regions that may still hold a better plan. The lowest of their bounds is the whole problem's.</summary>
internal sealed class RegionQueue
{
    private readonly ExactRun run;
    private readonly Rounding rounding;
    private readonly PriorityQueue<Region, double> regions = new();
    private double finishedBound = double.PositiveInfinity;
    private long bytes;

    public RegionQueue(ExactRun run, LagrangianBound whole, Rounding rounding)
    {
        this.run = run;
        this.rounding = rounding;
        Add(new Region(run, whole, whole.Value));
    }

    public bool IsEmpty => OpenBound >= run.Standing.Cutoff;

    private double OpenBound => regions.TryPeek(out _, out var least) ? least : double.PositiveInfinity;

    /// <summary>Lets the region of lowest bound work for a short while.</summary>
    public void TakeTurn()
    {
        var hasMemory = bytes < run.MostBytes;
        var region = regions.Dequeue();
        bytes -= region.Bytes;
        var remainder = region.TakeTurn(rounding, hasMemory);
        foreach (var part in remainder)
            Add(part);
        if (remainder.Length == 0)
            finishedBound = Math.Min(finishedBound, region.Bound);

        // Plans over the cutoff were never looked at, so nothing higher is proven.
        run.Standing.Raise(Math.Min(Math.Min(OpenBound, finishedBound), run.Standing.Cutoff));
    }

    private void Add(Region region)
    {
        regions.Enqueue(region, region.Bound);
        bytes += region.Bytes;
    }
}
