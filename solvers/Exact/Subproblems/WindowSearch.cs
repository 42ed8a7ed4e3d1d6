using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Subproblems;

/// <summary>
/// Improves the best plan a window of a few years at a time. Outside the window every asset keeps its rate, which
/// leaves a short problem for the usual search. Windows overlap, and lengthen when a whole sweep gains nothing.
/// </summary>
internal sealed class WindowSearch(ExactRun run, LagrangianBound whole, Rounding rounding)
{
    private const int FirstLength = 4;
    private const int LengthGrowth = 2;

    // A window that takes more of the horizon is no easier than the whole problem.
    private const double LongestShare = 0.6;

    private const double ShareOfWork = 0.5;
    private const double WorkPerSquaredYear = 6e-4;
    private const int StepsPerCell = 20;

    private readonly double workAtStart = run.Work.Units;
    private double workDone;
    private int length = FirstLength;
    private int start;
    private int windowsWithoutGain;

    /// <summary>Whether a window is left to try, and windows have had less than their share of the work.</summary>
    public bool IsDue => length <= LongestShare * Horizon && workDone < ShareOfWork * (run.Work.Units - workAtStart);

    private int Horizon => run.Problem.Horizon;

    /// <summary>Searches the next window.</summary>
    public void Advance()
    {
        var costBefore = run.Bounds.Cost;
        var workBefore = run.Work.Units;
        Search(lastWork: workBefore + (WorkPerSquaredYear * length * length));
        workDone += run.Work.Units - workBefore;
        windowsWithoutGain = run.Bounds.Cost < costBefore ? 0 : windowsWithoutGain + 1;
        MoveOn();
    }

    private void Search(double lastWork)
    {
        var plan = run.Bounds.Plan;
        AssetGroup[] groups = [.. run.Groups.SelectMany(group => SplitBySchedule(group, plan))];
        run.Work.Count(StepsPerCell * (long)plan.Cells.Length);
        if (whole.NarrowedTo(groups, run, [plan]) is not { } bound)
            return;
        var subproblems = new SubproblemQueue(run, bound, rounding);
        while (!subproblems.IsEmpty && !run.IsOver && run.Work.Units < lastWork)
            subproblems.Advance();
    }

    private void MoveOn()
    {
        var stride = length / 2;
        var lastStart = Horizon - length;
        start = start == lastStart ? 0 : Math.Min(start + stride, lastStart);
        var windowsPerSweep = 1 + ((lastStart + stride - 1) / stride);
        if (windowsWithoutGain < windowsPerSweep)
            return;
        length += LengthGrowth;
        start = 0;
        windowsWithoutGain = 0;
    }

    private IEnumerable<AssetGroup> SplitBySchedule(AssetGroup group, Plan plan)
    {
        foreach (var alike in group.Assets.GroupBy(asset => Convert.ToHexString(plan.Schedule(asset))))
        {
            var assets = alike.ToArray();
            var allowed = AllowedNodes(group.Lattice, plan.Schedule(assets[0]));
            yield return group with { Assets = assets, Allowed = allowed };
        }
    }

    private NodeRange[] AllowedNodes(ScheduleLattice lattice, ReadOnlySpan<byte> schedule)
    {
        NodeRange[] allowed = [.. lattice.Layers];
        var node = 0;
        for (var year = 0; year < schedule.Length; year++)
        {
            node = lattice.AfterAction(node, schedule[year]);
            var isInWindow = year >= start && year < start + length;
            allowed[year + 1] = isInWindow ? lattice.After(allowed[year]) : new NodeRange(node, node + 1);
        }

        return allowed;
    }
}
