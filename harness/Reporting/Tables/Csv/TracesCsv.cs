using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>Each improvement of each timed run, for time-to-target plots in other tools.</summary>
internal static class TracesCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var columns = new ScenarioColumns(summary);
        var rows = from run in summary.Runs
                   from point in run.Improvements
                   where point.Seconds is not null
                   let task = run.Task
                   select columns.Row(task.Scenario, task.Solver.Label, task.Run, point.Seconds, point.Cost);
        var isTimed = summary.Manifest.Solvers.Any(solver => solver.Options.TimeLimit is not null);
        return isTimed ? [OutputFile.Csv("traces.csv", columns.Header("solver", "run", "seconds", "cost"), rows)] : [];
    }
}
