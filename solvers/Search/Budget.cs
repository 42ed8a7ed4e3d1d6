using System.Diagnostics;

namespace GridMaint.Solvers.Search;

/// <summary>Counts a run's work and says when to stop.</summary>
internal sealed class Budget(long maxEvaluations, double? timeLimit, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public long Evaluations { get; private set; }

    public CancellationToken Cancellation => cancellation;

    public double? SecondsLeft => timeLimit - Stopwatch.GetElapsedTime(started).TotalSeconds;

    /// <summary>Throws if the run was cancelled: an interrupted run has no result.</summary>
    public bool IsSpent
    {
        get
        {
            cancellation.ThrowIfCancellationRequested();
            return Evaluations >= maxEvaluations || (timeLimit is not null && SecondsLeft <= 0);
        }
    }

    public void Count(long evaluations) => Evaluations += evaluations;
}
