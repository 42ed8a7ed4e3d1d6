using GridMaint.Solvers;

namespace GridMaint.Running.Store;

/// <summary>A run as found in the store.</summary>
/// <param name="Task">What was asked.</param>
/// <param name="Result">Null if the run is missing or its file is damaged.</param>
/// <param name="Implementation">Of the solver that wrote its file; null if there is no file.</param>
internal sealed record FoundRun(RunTask Task, RunResult? Result, string? Implementation)
{
    // A plan that is in time by its own start's clock may be this late by the run's.
    private const double SecondsBetweenStarts = 0.1;

    /// <summary>
    /// Its plan, if there was room to keep it in memory. <see cref="RunStore.PlanOf"/> always has it.
    /// </summary>
    public Plan? KeptPlan { get; init; }

    /// <summary>False for a run that was read from the store.</summary>
    public bool IsJustSolved { get; init; }

    public bool IsDamaged => Result is null && Implementation is not null;

    public bool IsFinished => Result is { Status: not RunStatus.Failed };

    /// <summary>Whether it comes from a version of its solver that may give other results than today's.</summary>
    public bool IsOutdated =>
        IsFinished && (IsLateUnderRestart || !SameResults.Hold(Task.Solver, Implementation!, Result!.Status));

    /// <summary>Earlier releases counted some plans that came after the limit, which no start may now.</summary>
    public bool IsLateUnderRestart =>
        Task.Solver.Restarts && IsLate && PlanSeconds - SecondsBetweenStarts > Task.Solver.Options.TimeLimit;

    /// <summary>Whether it is a program's, and its plan came in the grace after its time limit.</summary>
    public bool IsLate =>
        Task.Solver.Kind.IsProgram && Result?.Cost is not null && PlanSeconds > Task.Solver.Options.TimeLimit;

    /// <summary>The name of the plan that stands in for a heuristic's own. Null if it found one.</summary>
    public string? Fallback => Result is null || Task.Solver.Kind.IsExact ? null
        : Result.TookGreedyPlan ? PhaseCost.StandIn
        : RanOutOfTimeAtItsStart ? "most-reliable"
        : null;

    /// <summary>How its own cost fell. A search opens with the plan that maintains everything, which is left out.</summary>
    public IReadOnlyList<TracePoint> Improvements => Result?.Trace switch
    {
        null => [],
        _ when Fallback is not null => [],
        [_, _, ..] trace when !Task.Solver.Kind.IsProgram => [.. trace.Skip(1)],
        var trace => trace,
    };

    private double PlanSeconds => Result!.Trace is [.., { Seconds: { } last }] ? last : Result.Seconds;

    // The first release had no greedy plan, and left such a run with the plan that every search starts from.
    private bool RanOutOfTimeAtItsStart =>
        Result!.Trace is [{ Seconds: null }] && Result.Seconds >= Task.Solver.Options.TimeLimit;

    public static FoundRun Missing(RunTask task) => new(task, null, null);
}
