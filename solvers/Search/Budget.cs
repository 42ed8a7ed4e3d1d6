using System.Diagnostics;

namespace GridMaint.Solvers.Search;

/// <summary>Counts a run's work and says when to stop.</summary>
internal sealed class Budget(long maxEvaluations, double? timeLimit, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();
    private bool hasRefused;

    public long Evaluations { get; private set; }

    public CancellationToken Cancellation => cancellation;

    public double? SecondsLeft => timeLimit - Stopwatch.GetElapsedTime(started).TotalSeconds;

    /// <summary>Null without a time limit, so that such a run repeats in every detail.</summary>
    public double? SecondsUsed => timeLimit - SecondsLeft;

    /// <summary>Throws if the run was cancelled: an interrupted run has no result.</summary>
    public bool IsOutOfTime
    {
        get
        {
            cancellation.ThrowIfCancellationRequested();
            return timeLimit is not null && SecondsLeft <= 0;
        }
    }

    /// <inheritdoc cref="IsOutOfTime"/>
    public bool IsSpent => IsOutOfTime || hasRefused || Evaluations >= maxEvaluations;

    public void Count(long evaluations) => Evaluations += evaluations;

    /// <summary>Counts work that is about to be done, if all of it fits. If it does not, the budget is spent.</summary>
    public bool TryCount(long evaluations)
    {
        hasRefused = IsSpent || evaluations > maxEvaluations - Evaluations;
        if (!hasRefused)
            Evaluations += evaluations;
        return !hasRefused;
    }
}
