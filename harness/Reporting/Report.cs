using GridMaint.Reporting.Figures;
using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Reporting;

/// <summary>Presents an experiment's summary. Each method says whether all was well.</summary>
internal sealed class Report(ExperimentSummary summary, RunLog log)
{
    private const int MostRunsNamed = 10;

    /// <summary>Shows the table and findings, and names the runs that are missing.</summary>
    public bool Print()
    {
        var outdated = summary.Runs.Count(run => run.IsOutdated);
        if (outdated > 0)
            log.Warn($"{outdated:N0} of the runs shown come from another version of their solver. 'gridmaint run' would solve them again.");
        TerminalReport.Write(summary, log.Terminal.RichOut());

        var byCell = summary.Unfinished.GroupBy(run => (run.Task.Scenario, run.Task.Solver.Label));
        log.WarnEach(byCell.Select(runs => $"{runs.Key.Label} on {runs.Key.Scenario}: {DescribeUnfinished(runs)}."));
        if (summary.Unfinished.Count == 0)
            return true;
        log.Fail($"Missing or failed: {summary.Unfinished.Count:N0} of {Plural.Of(summary.Runs.Count, "run")}. 'gridmaint run' solves only those.");
        return false;
    }

    /// <summary>Prints, and writes every table, figure and the page.</summary>
    public bool Publish(OutputFolders output, CancellationToken cancellation)
    {
        log.Terminal.InterruptionAdvice = $"Finished runs are kept in {output.Store}. Run 'gridmaint report' to go on.";
        var isComplete = Print();
        if (summary.Manifest.Figures.Draw is null && summary.Rows.Count(row => row.BestCost is not null) > FigureSet.MostByDefault)
            log.Say($"With more than {FigureSet.MostByDefault} scenarios, boxplots are drawn only on request: figures: {{ draw: [boxplots] }}.");

        void SayWaiting() => log.Say("Waiting for another process to finish its report.");
        using var turn = Presence.Alone(output.Results, ".reporting-", SayWaiting, cancellation);
        var allWritten = Reporters.WriteAll(summary, output, log.Fail, cancellation);
        if (allWritten)
            log.Say($"Wrote {output.Results} and {output.Plots}. Start with {Path.Combine(output.Results, "report.html")}.");
        return allWritten && isComplete;
    }

    public bool CheckAgainstPublished()
    {
        var failures = PublishedCheck.Failures(summary).ToList();
        foreach (var failure in failures)
            log.Fail($"The check failed: {failure}");
        return failures.Count == 0;
    }

    private static string DescribeUnfinished(IEnumerable<FoundRun> runs)
    {
        var byCause = runs.GroupBy(run => run.IsDamaged ? "damaged" : run.Result is null ? "missing" : "failed", run => run.Task.Run);
        return string.Join("; ", byCause.Select(numbers => $"{NameRuns([.. numbers])} {numbers.Key}"));
    }

    private static string NameRuns(List<int> numbers) => numbers.Count switch
    {
        1 => $"run {numbers[0]}",
        <= MostRunsNamed => $"runs {string.Join(", ", numbers)}",
        _ => Plural.Of(numbers.Count, "run"),
    };
}
