using System.Diagnostics;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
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

    /// <summary>The results folder whose study is being repeated, if any.</summary>
    public OutputFolders? Original { get; init; }

    /// <summary>Told before anything is solved of the files that the original's programs used and now lack.</summary>
    public Action<List<(OutsideProgram Program, string File)>>? OnMissingFiles { get; init; }

    /// <summary>Called only if there is anything to solve.</summary>
    public Action? BeforeSolving { get; init; }

    public Solved Complete(Manifest manifest)
    {
        var all = RunTask.AllOf(manifest);
        var tasks = Shard?.Of(all) ?? all;
        TemporaryNetwork.RemoveAbandoned();
        WarnOfInfeasible(tasks);

        var runs = IsFresh ? tasks.ConvertAll(FoundRun.Missing) : RunStore.FindAll(tasks, store.Find, cancellation);
        var waiting = runs.Where(run => !run.IsFinished).Select(run => run.Task).ToList();
        var earlier = FindEarlier(waiting);
        if (Original is not null && earlier.MissingFiles().ToList() is [_, ..] missing)
            OnMissingFiles?.Invoke(missing);
        if (waiting.Count > 0)
            BeforeSolving?.Invoke();
        if (!IsFresh)
            SayWhyRepeated(runs);
        SayWhatIsNotWatched(runs);
        return Solve(waiting, runs, earlier);
    }

    /// <summary>Those that its parameters name and its command does not.</summary>
    private static IEnumerable<string> UnwatchedFilesOf(OutsideProgram program) =>
        from name in OutsideProgram.NamesIn(ProgramParameters.TextsIn(program.ParametersJson))
        let path = Path.Combine(program.Folder, name)
        where File.Exists(path) && !program.Files.Any(file => AbsolutePaths.AreSame(file.Path, path))
        select name;

    private EarlierRuns FindEarlier(List<RunTask> tasks)
    {
        var source = new RunStore((Original ?? output).Store);
        var find = Original is null ? source.FindFromAnyVersion : source.FindListedIn(Original.RunList);
        return new EarlierRuns(tasks, find, cancellation);
    }

    private void SayWhyRepeated(List<FoundRun> runs)
    {
        var damaged = runs.Where(run => run.IsDamaged);
        log.WarnEach(damaged.Select(run => $"The stored file of {run.Task} is damaged, so it is solved again."));
        foreach (var reason in RepeatedRuns.Reasons(runs, store))
            log.Say(reason);
    }

    private void SayWhatIsNotWatched(List<FoundRun> runs)
    {
        var reused = runs.Where(run => run.IsFinished).Select(run => run.Task.Solver.Program).Distinct();
        var files = reused.OfType<OutsideProgram>().SelectMany(UnwatchedFilesOf).Distinct().ToList();
        if (files.Count == 0)
            return;
        const string Remedy = "To have an input file watched, also name it in the command.";
        var names = string.Join(", ", files);
        log.Say($"Stored runs are reused, but a file under 'parameters' is not watched for edits: {names}. {Remedy}");
    }

    private void WarnOfInfeasible(List<RunTask> tasks)
    {
        var scenarios = tasks.Select(task => task.Scenario).Distinct();
        var infeasible = scenarios.Where(scenario => !scenario.Problem.IsReachable);
        log.WarnEach(infeasible.Select(scenario => $"{scenario} is infeasible: {Shortfall.Of(scenario.Problem)}."));
    }

    private Solved Solve(List<RunTask> waiting, List<FoundRun> runs, EarlierRuns earlier)
    {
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
        earlier.Compare(work.Result, log);

        var solved = new Queue<FoundRun>(work.Result);
        return new Solved(runs.ConvertAll(run => run.IsFinished ? run : solved.Dequeue()), store, runner.Failed);
    }
}
