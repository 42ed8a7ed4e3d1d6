using System.CommandLine;
using GridMaint.Reporting;
using GridMaint.Reporting.Figures;
using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Commands;

internal static class ReportCommand
{
    public static Command Create(Host host)
    {
        var command = new Command("report", "Write a manifest's tables, figures and report from its stored runs. Solves nothing.");
        var experiment = new ExperimentArguments(command);
        command.SetAction(parsed =>
        {
            var (manifest, output) = experiment.Read(parsed, host);
            var store = new RunStore(output.Store);
            var runs = store.FindFromAnyVersion(RunTask.AllOf(manifest), host.Cancellation);
            if (runs.TrueForAll(run => run.Implementation is null))
            {
                host.Terminal.Fail($"All {Words.Count(runs.Count, "run")} of this manifest are missing from {output.Store}. Solve them with 'gridmaint run', or check --out.");
                return ExitCode.Failed;
            }

            using var log = new RunLog(host.Terminal, output);
            if (runs.Count(run => run.IsFinished && run.Implementation != run.Task.Solver.Kind.Implementation) is var older and > 0)
                log.Warn($"{older:N0} of the runs shown come from another version of their solver. 'gridmaint run' would solve them again.");
            return Report(new ExperimentSummary(manifest, runs, store.PlanOf), output, log, host) ? ExitCode.Done : ExitCode.Failed;
        });
        return command;
    }

    /// <summary>Says whether every run was there and every file was written.</summary>
    public static bool Report(ExperimentSummary summary, OutputFolders output, RunLog log, Host host)
    {
        host.Terminal.InterruptionAdvice = $"Finished runs are kept in {output.Store}. Run 'gridmaint report' to go on.";
        TerminalReport.Write(summary, host.Terminal.RichOut());
        log.WarnEach([.. summary.Unfinished.GroupBy(run => (run.Task.Scenario, run.Task.Solver.Label))], runs =>
            $"{runs.Key.Label} on {runs.Key.Scenario}: {string.Join("; ", runs.GroupBy(WhyUnfinished).Select(alike => $"{RunNumbers(alike)} {alike.Key}"))}.");
        if (summary.Manifest.Figures.Draw is null && summary.Rows.Count(row => row.BestCost is not null) > FigureSet.MostByDefault)
            log.Say($"With more than {FigureSet.MostByDefault} scenarios, boxplots are drawn only on request: figures: {{ draw: [boxplots] }}.");

        using var turn = FileLocks.Acquire(Path.Combine(output.Results, ".report-lock"), () => log.Say("Waiting for another process to finish its report."), host.Cancellation);
        var allWritten = Reporters.WriteAll(summary, output, log.Fail, host.Cancellation);
        if (allWritten)
            log.Say($"Wrote {output.Results} and {output.Plots}. Start with {Path.Combine(output.Results, "report.html")}.");
        if (summary.Unfinished.Count > 0)
            log.Fail($"Missing or failed: {summary.Unfinished.Count:N0} of {Words.Count(summary.Runs.Count, "run")}. 'gridmaint run' solves only those.");
        return allWritten && summary.Unfinished.Count == 0;
    }

    private static string WhyUnfinished(FoundRun run) => run.IsDamaged ? "damaged" : run.Result is null ? "missing" : "failed";

    private static string RunNumbers(IEnumerable<FoundRun> runs) => runs.Select(run => run.Task.Run).ToList() switch
    {
        [var only] => $"run {only}",
        { Count: <= 10 } few => $"runs {string.Join(", ", few)}",
        var many => Words.Count(many.Count, "run"),
    };
}
