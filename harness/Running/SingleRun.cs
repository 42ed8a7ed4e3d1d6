using System.Diagnostics;
using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;
using Serilog.Core;

namespace GridMaint.Running;

/// <summary>One run outside any experiment, which tells a waiting user how it stands.</summary>
internal sealed class SingleRun(SolverEntry solver, long seed) : IProgress<SolverProgress>
{
    // Compiling the solver takes as long as reading a network, so it starts at once on another core.
    private readonly Task warmUp = Task.Run(() => WarmUp.Run([solver.Kind], CancellationToken.None));
    private readonly Lock guard = new();
    private SolverProgress? latest;

    /// <param name="problem">What to solve.</param>
    /// <param name="onWait">Given the seconds so far and the latest progress, at growing intervals.</param>
    /// <param name="cancellation">Stops the solver.</param>
    public RunOutcome Solve(Problem problem, Action<double, SolverProgress?> onWait, CancellationToken cancellation)
    {
        warmUp.Wait(cancellation);
        var clock = Stopwatch.StartNew();
        var executor = new RunExecutor(problem, solver, Logger.None);
        var work = Task.Run(() => executor.Execute(seed, this, cancellation), cancellation);
        while (!EndsWithin(work, seconds: Math.Clamp(clock.Elapsed.TotalSeconds / 3, 2, 30)))
            onWait(clock.Elapsed.TotalSeconds, Latest());
        return work.GetAwaiter().GetResult();
    }

    public void Report(SolverProgress value)
    {
        lock (guard)
            latest = value;
    }

    private static bool EndsWithin(Task work, double seconds) =>
        Task.WaitAny([work], TimeSpan.FromSeconds(seconds)) == 0;

    private SolverProgress? Latest()
    {
        lock (guard)
            return latest;
    }
}
