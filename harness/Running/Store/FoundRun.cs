using GridMaint.Solvers;

namespace GridMaint.Running.Store;

/// <summary>A run as found in the store.</summary>
/// <param name="Task">What was asked.</param>
/// <param name="Result">Null if the run is missing or its file is damaged.</param>
/// <param name="Implementation">Of the solver that wrote its file; null if there is no file.</param>
internal sealed record FoundRun(RunTask Task, RunResult? Result, string? Implementation)
{
    /// <summary>
    /// Its plan, if there was room to keep it in memory. <see cref="RunStore.PlanOf"/> always has it.
    /// </summary>
    public Plan? KeptPlan { get; init; }

    public bool IsDamaged => Result is null && Implementation is not null;

    public bool IsFinished => Result is { Status: not RunStatus.Failed };

    /// <summary>Whether it comes from another version of its solver.</summary>
    public bool IsOutdated => IsFinished && Implementation != Task.Solver.Implementation;

    public static FoundRun Missing(RunTask task) => new(task, null, null);
}
