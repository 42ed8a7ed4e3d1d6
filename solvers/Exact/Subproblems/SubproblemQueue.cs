using GridMaint.Solvers.Exact.Lagrangian;

namespace GridMaint.Solvers.Exact.Subproblems;

/// <summary>The subproblems that may still hold a better plan. Their lowest bound is the whole problem's.</summary>
internal sealed class SubproblemQueue
{
    private readonly ExactRun run;
    private readonly Rounding rounding;
    private readonly PriorityQueue<Subproblem, double> subproblems = new();
    private double finishedBound = double.PositiveInfinity;
    private long bytes;

    public SubproblemQueue(ExactRun run, LagrangianBound whole, Rounding rounding)
    {
        this.run = run;
        this.rounding = rounding;
        Add(new Subproblem(run, whole, whole.Value));
    }

    public bool IsEmpty => OpenBound >= run.Bounds.Cutoff;

    /// <summary>Plans over the cutoff were never looked at, so nothing higher is proven.</summary>
    public double Bound => Math.Min(Math.Min(OpenBound, finishedBound), run.Bounds.Cutoff);

    private double OpenBound => subproblems.TryPeek(out _, out var least) ? least : double.PositiveInfinity;

    /// <summary>Lets the subproblem of lowest bound work for a short while.</summary>
    public void Advance()
    {
        var hasMemory = bytes < run.MostBytes;
        var subproblem = subproblems.Dequeue();
        bytes -= subproblem.Bytes;
        var remainder = subproblem.Advance(rounding, hasMemory);
        foreach (var part in remainder)
            Add(part);
        if (remainder.Length == 0)
            finishedBound = Math.Min(finishedBound, subproblem.Bound);
    }

    private void Add(Subproblem subproblem)
    {
        subproblems.Enqueue(subproblem, subproblem.Bound);
        bytes += subproblem.Bytes;
    }
}
