using System.CommandLine;
using System.Diagnostics;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Commands;

internal static class RunCommand
{
    private const int MostJobs = 1024;

    public static Command Create(Host host)
    {
        var jobsFlag = Flags.Text("--jobs", "N", "Runs solved at once. Default: one for each core.");
        var shardFlag = Flags.Text("--shard", "I/N", "Solve only share I of N, counted from 1, and write no reports.");
        var fresh = new Option<bool>("--fresh") { Description = "Solve every run again, even if it is stored." };
        var check = new Option<bool>("--check") { Description = "Exit with 1 if a cost is higher than the published one." };
        var command = new Command("run", "Solve what is not yet stored of a manifest, then write its tables, figures and report.") { jobsFlag, fresh, check, shardFlag };
        var experiment = new ExperimentArguments(command);
        command.SetAction(parsed =>
        {
            var problems = new ProblemList();
            var jobs = (int?)parsed.ValueOf(jobsFlag, problems)?.Integer(1, MostJobs) ?? Environment.ProcessorCount;
            problems.ThrowIfAny();
            var shard = ReadShard(parsed.GetValue(shardFlag));
            var (manifest, output) = experiment.Read(parsed, host);
            if (parsed.GetValue(check))
                RequireSomethingToCheck(manifest, shard);

            using var log = new RunLog(host.Terminal, output, shard);
            var tasks = RunTask.AllOf(manifest);
            var allSolved = Solve(shard?.Of(tasks) ?? tasks, output, jobs, parsed.GetValue(fresh), log, host);
            if (shard is not null)
            {
                log.Say("When every shard has ended, 'gridmaint report' writes the tables and figures.");
                return allSolved ? ExitCode.Done : ExitCode.Failed;
            }

            var store = new RunStore(output.Store);
            var summary = new ExperimentSummary(manifest, store.FindAll(tasks, host.Cancellation), store.PlanOf);
            var succeeded = ReportCommand.Report(summary, output, log, host) && allSolved;
            if (parsed.GetValue(check) && summary.HigherThanPublished.Count() is var higher and > 0)
            {
                log.Fail($"The check failed: {higher} of {Words.Count(summary.Comparisons.Count, "cost")} came out higher than published.");
                return ExitCode.Failed;
            }

            return succeeded ? ExitCode.Done : ExitCode.Failed;
        });
        return command;
    }

    private static Shard? ReadShard(string? text) => text?.Split('/') switch
    {
        null => null,
        [var first, var second] when int.TryParse(first, out var index) && int.TryParse(second, out var count) && index >= 1 && index <= count => new Shard(index, count),
        _ => throw new InputException(new("--shard"), $"{Names.Quote(text)} is not a share.", "Write I/N with I from 1 to N, like 2/8."),
    };

    private static void RequireSomethingToCheck(Manifest manifest, Shard? shard)
    {
        if (shard is not null)
            throw new InputException(new("--check"), "A shard has only part of the runs.", "Run with --check and without --shard once all shards have ended.");
        if (!manifest.Scenarios.Any(scenario => manifest.Solvers.Any(solver => manifest.Published?.Find(scenario, solver) is not null)))
            throw new InputException(new(manifest.File.Path, 1), "--check has no published cost to compare with.", "Add 'published:' with rows that match the scenarios and solver labels.");
    }

    private static bool Solve(List<RunTask> tasks, OutputFolders output, int jobs, bool fresh, RunLog log, Host host)
    {
        host.Terminal.InterruptionAdvice = $"Finished runs are kept in {output.Store}. Run the same command{(fresh ? " without --fresh" : "")} to go on.";
        using var marker = FileLocks.MarkRunning(output.Results, out var earlierRunDied);
        if (earlierRunDied)
            log.Warn("An earlier run here was killed or could not save its work. What it stored is kept, and the rest is solved now.");
        log.WarnEach([.. tasks.Select(task => task.Scenario).Distinct().Where(scenario => !scenario.Problem.IsReachable)], scenario => $"{scenario} is infeasible: {scenario.Unreachable}.");

        var store = new RunStore(output.Store);
        var waiting = fresh ? tasks : Unfinished(tasks, store, log, host.Cancellation);
        log.Say($"{output.Experiment}: {Words.Count(tasks.Count, "run")}, {tasks.Count - waiting.Count:N0} reused from the store, {waiting.Count:N0} to solve.");
        if (waiting.Count == 0)
            return true;

        WarmUp.Run(waiting.Select(task => task.Solver.Kind).Distinct(), host.Cancellation);
        var clock = Stopwatch.StartNew();
        var runner = new Runner(store, log.File);
        try
        {
            RunProgress.Watch(runner.RunAsync(waiting, jobs, host.Cancellation), runner, waiting.Count, log, host.Terminal);
        }
        catch (OutputException)
        {
            marker.EndedBadly = true;
            throw;
        }

        log.Say($"Solved {Words.Count(runner.Finished - runner.Failed, "run")} in {clock.Elapsed.TotalSeconds:0.00} s with {Words.Count(jobs, "job")}{(runner.Failed > 0 ? $"; {runner.Failed} failed" : "")}.");
        return runner.Failed == 0;
    }

    private static List<RunTask> Unfinished(List<RunTask> tasks, RunStore store, RunLog log, CancellationToken cancellation)
    {
        var unfinished = store.FindAll(tasks, cancellation).FindAll(run => !run.IsFinished);
        log.WarnEach(unfinished.FindAll(run => run.IsDamaged), run => $"The stored file of {run.Task} is damaged, so it is solved again.");
        return [.. unfinished.Select(run => run.Task)];
    }
}
