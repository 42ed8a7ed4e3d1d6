namespace GridMaint.Solvers.Exact;

/// <summary>Says when the search has had enough work: at the limit set, or else when it no longer gains.</summary>
internal sealed class StallLimit(ExactOptions options, double workAtStart)
{
    // A gap of 0.1% is far inside the accuracy of any failure rate, so closing it further gets little work.
    private const double SmallGap = 1e-3;
    private const double MostWorkOnSmallGap = 6;
    private const double MostIdleWorkOnSmallGap = 2;

    private const double MostWork = 30;
    private const double MostIdleWork = 8;

    // Work is idle until the gap has shrunk to this share of what it was.
    private const double Progress = 0.95;

    private double gapAtProgress = double.PositiveInfinity;
    private double workAtProgress;

    public bool IsReached(double totalWork, double gap)
    {
        var work = totalWork - workAtStart;
        if (options.WorkLimit is { } limit)
            return work >= limit;
        if (options.TimeLimit is not null)
            return false;

        if (gap < Progress * gapAtProgress)
        {
            gapAtProgress = gap;
            workAtProgress = work;
        }

        var idleWork = work - workAtProgress;
        return gap <= SmallGap
            ? work >= MostWorkOnSmallGap || idleWork >= MostIdleWorkOnSmallGap
            : work >= MostWork || idleWork >= MostIdleWork;
    }
}
