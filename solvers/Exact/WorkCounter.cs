using GridMaint.Solvers.Exact.Linear;

namespace GridMaint.Solvers.Exact;

/// <summary>Counts the solver's work, so that where it stops does not depend on the machine.</summary>
internal sealed class WorkCounter
{
    // A step is about a nanosecond on the machine of docs/performance.md.
    private const double StepsPerUnit = 1e9;

    private long steps;

    /// <summary>The work so far, in units of about a second.</summary>
    public double Units => steps / StepsPerUnit;

    public void Count(long moreSteps) => steps += moreSteps;

    /// <summary>Counts one pass over a programme's columns and its basis.</summary>
    public void CountPass(ChoiceProgramme programme)
    {
        long rows = programme.RowCount;
        Count((programme.ColumnCount * (24 + rows) / 4) + (3 * rows * (rows + 30) / 2) + 300);
    }
}
