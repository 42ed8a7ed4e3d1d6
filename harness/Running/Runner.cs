using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Serilog;

namespace GridMaint.Running;

/// <summary>Solves runs in parallel and saves each as it ends. Its counts and failures may be read from any thread.</summary>
internal sealed class Runner(RunStore store, ILogger log)
{
    private int finished;
    private int failed;

    public int Finished => Volatile.Read(ref finished);

    public int Failed => Volatile.Read(ref failed);

    /// <summary>Failures not yet shown to the user.</summary>
    public ConcurrentQueue<string> Failures { get; } = new();

    /// <exception cref="OutputException">A run could not be saved, so solving more would be wasted.</exception>
    public async Task RunAsync(IReadOnlyList<RunTask> tasks, int jobs, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var waiting = new ConcurrentQueue<RunTask>(tasks);
        ExceptionDispatchInfo? firstError = null;

        // A thread for each job, since the pool would add threads only slowly for work that never yields.
        await Task.WhenAll(Enumerable.Range(0, Math.Min(jobs, tasks.Count)).Select(_ => Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        firstError?.Throw();

        void Work()
        {
            try
            {
                while (waiting.TryDequeue(out var task))
                {
                    stop.Token.ThrowIfCancellationRequested();
                    Solve(task, stop.Token);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref firstError, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }
    }

    private void Solve(RunTask task, CancellationToken cancellation)
    {
        var (result, plan) = RunExecutor.Execute(task.Scenario.Problem, task.Solver, task.Seed, log, progress: null, cancellation);
        if (result.Status == RunStatus.Failed)
        {
            Interlocked.Increment(ref failed);
            Failures.Enqueue($"{task} failed: {result.Error}");
        }

        // Under --fresh, a failure must not replace a run that once finished.
        if (result.Status != RunStatus.Failed || !store.Find(task).IsFinished)
            store.Save(task, result, plan);
        log.Information("Solved {Task}: {Status}, cost {Cost}, {Evaluations} evaluations, {Seconds:0.000} s", task.ToString(), result.StatusName, result.Cost, result.Evaluations, result.Seconds);
        Interlocked.Increment(ref finished);
    }
}
