using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using GridMaint.Files;
using GridMaint.Running.Store;
using Serilog;

namespace GridMaint.Running;

/// <summary>
/// Solves runs in parallel and saves each as it ends. Its counts and failures may be read from any thread.
/// </summary>
internal sealed class Runner(RunStore store, ILogger log)
{
    private int finished;
    private int failed;
    private ExceptionDispatchInfo? firstError;

    public int Finished => Volatile.Read(ref finished);

    public int Failed => Volatile.Read(ref failed);

    /// <summary>Failures not yet shown to the user.</summary>
    public ConcurrentQueue<string> Failures { get; } = new();

    /// <summary>Returns the runs in the order of their tasks.</summary>
    /// <exception cref="OutputException">A run could not be saved, so solving more would be wasted.</exception>
    public async Task<FoundRun[]> RunAsync(IReadOnlyList<RunTask> tasks, int jobs, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var waiting = new ConcurrentQueue<(int Index, RunTask Task)>(tasks.Index());
        var runs = new FoundRun[tasks.Count];
        var load = new MachineLoad(Math.Min(jobs, tasks.Count), Environment.ProcessorCount);
        await Task.WhenAll(Enumerable.Range(0, load.Jobs).Select(_ => OwnThread.Run(Work)));
        firstError?.Throw();
        return runs;

        void Work()
        {
            try
            {
                while (waiting.TryDequeue(out var next))
                    runs[next.Index] = Solve(next.Task, load, stop.Token);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref firstError, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }
    }

    private RunOutcome Execute(RunTask task, MachineLoad load, CancellationToken cancellation)
    {
        var executor = new RunExecutor(task.Scenario.Problem, task.Solver, log);
        var before = ThreadClock.Seconds();
        var outcome = executor.Execute(task.Seed, progress: null, cancellation);
        if (task.Solver.Options.TimeLimit is null)
            return outcome;

        var processorSeconds = task.Solver.Kind.IsProgram ? null : ThreadClock.Seconds() - before;
        var measured = load with { ProcessorSeconds = processorSeconds };
        return outcome with { Result = outcome.Result with { Load = measured } };
    }

    private FoundRun Solve(RunTask task, MachineLoad load, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var outcome = Execute(task, load, cancellation);
        var result = outcome.Result;
        if (result.Status == RunStatus.Failed)
        {
            Interlocked.Increment(ref failed);
            Failures.Enqueue($"{task} failed: {result.Error}");
        }

        var run = Keep(task, outcome);
        log.Information(
            "Solved {Task}: {Status}, cost {Cost}, {Evaluations} evaluations, {Seconds:0.000} s",
            task.ToString(), result.StatusName, result.Cost, result.Evaluations, result.Seconds);
        Interlocked.Increment(ref finished);
        return run;
    }

    private FoundRun Keep(RunTask task, RunOutcome outcome)
    {
        // Under --fresh, a failure must not replace a run that once finished.
        if (outcome.Result.Status == RunStatus.Failed && store.Find(task) is { IsFinished: true } earlier)
            return earlier;
        try
        {
            return store.Save(task, outcome);
        }
        catch (OutputException error) when (store.Find(task) is { IsFinished: true } stored)
        {
            log.Warning(error, "{Task} could not be saved, but the store already has it", task.ToString());
            return stored;
        }
    }
}
