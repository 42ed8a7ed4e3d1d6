using System.Diagnostics;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Running.Programs;
using GridMaint.Running.Store;

namespace GridMaint.Running;

/// <param name="Runs">One for each task, in their order.</param>
/// <param name="Store">Holds their plans.</param>
/// <param name="Failures">Of the runs solved this time.</param>
internal sealed record Solved(IReadOnlyList<FoundRun> Runs, RunStore Store, int Failures);

/// <summary>Brings the store up to a manifest: reuses what is there, and solves the rest.</summary>
internal sealed class ExperimentRunner(OutputFolders output, RunLog log, CancellationToken cancellation)
{
    private readonly RunStore store = new(output.Store);

    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether stored runs are solved again.</summary>
    public bool IsFresh { get; init; }

    /// <summary>Null for all the runs.</summary>
    public Shard? Shard { get; init; }

    public Solved Complete(Manifest manifest)
    {
        var all = RunTask.AllOf(manifest);
        var tasks = Shard?.Of(all) ?? all;
        var again = IsFresh ? "the same command without --fresh" : "the same command";
        log.Terminal.InterruptionAdvice = $"Finished runs are kept in {output.Store}. Run {again} to go on.";

        if (manifest.Programs.Any())
            TemporaryNetwork.RemoveAbandoned();
        WarnOfInfeasible(tasks);

        return SolveUnfinished(IsFresh ? tasks.ConvertAll(FoundRun.Missing) : FindStored(tasks));
    }

    private List<FoundRun> FindStored(List<RunTask> tasks)
    {
        var runs = RunStore.FindAll(tasks, store.Find, cancellation);
        var damaged = runs.Where(run => run.IsDamaged);
        log.WarnEach(damaged.Select(run => $"The stored file of {run.Task} is damaged, so it is solved again."));
        foreach (var reason in RepeatedRuns.Reasons(runs, store))
            log.Say(reason);
        return runs;
    }

    private void WarnOfInfeasible(List<RunTask> tasks)
    {
        var scenarios = tasks.Select(task => task.Scenario).Distinct();
        var infeasible = scenarios.Where(scenario => !scenario.Problem.IsReachable);
        log.WarnEach(infeasible.Select(scenario => $"{scenario} is infeasible: {Shortfall.Of(scenario.Problem)}."));
    }

    private Solved SolveUnfinished(List<FoundRun> runs)
    {
        var waiting = runs.Where(run => !run.IsFinished).Select(run => run.Task).ToList();
        var reused = runs.Count - waiting.Count;
        var all = Plural.Of(runs.Count, "run");
        log.Say($"{output.Experiment}: {all}, {reused:N0} reused from the store, {waiting.Count:N0} to solve.");
        if (waiting.Count == 0)
            return new Solved(runs, store, Failures: 0);

        WarmUp.Run(waiting.Select(task => task.Solver.Kind).Distinct(), cancellation);
        var clock = Stopwatch.StartNew();
        var runner = new Runner(store, log.File);
        var work = runner.RunAsync(waiting, Jobs, cancellation);
        new RunProgress(work, runner, waiting.Count, log).Watch();

        var succeeded = Plural.Of(runner.Finished - runner.Failed, "run");
        var failed = runner.Failed > 0 ? $"; {runner.Failed} failed" : "";
        log.Say($"Solved {succeeded} in {clock.Elapsed.TotalSeconds:0.00} s with {Plural.Of(Jobs, "job")}{failed}.");

        var solved = new Queue<FoundRun>(work.Result);
        return new Solved(runs.ConvertAll(run => run.IsFinished ? run : solved.Dequeue()), store, runner.Failed);
    }
}
