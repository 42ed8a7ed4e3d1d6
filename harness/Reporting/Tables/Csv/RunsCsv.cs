using GridMaint.Running.Store;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>runs.csv and the plan files that it points to.</summary>
internal static class RunsCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var runs = summary.Runs.Where(run => run.Result is not null).ToList();
        foreach (var run in runs)
        {
            var network = run.Task.Scenario.Network.Network;
            if (PlanPath(run) is { } path)
                yield return new OutputFile(path, stream => PlanCsv.Write(stream, network, summary.PlanOf(run)));
        }

        var columns = new ScenarioColumns(summary, namesFallbacks: false);
        var header = columns.Header(
            "solver", "run", "seed", "status", "cost", "max_fec", "lower_bound", "evaluations", "seconds", "plan");
        var rows = from run in runs
                   let result = run.Result!
                   let plan = PlanPath(run)
                   select columns.Row(
                       run.Task.Scenario, run.Task.Solver.Label, run.Task.Run, run.Task.Seed, result.StatusName,
                       result.Cost, result.MaxFec, result.LowerBound, result.Evaluations, result.Seconds, plan);
        if (summary.Fallbacks.Count > 0)
        {
            header = [.. header, "fallback"];
            rows = rows.Zip(runs, (row, run) => (object?[])[.. row, run.Fallback]);
        }

        yield return OutputFile.Csv("runs.csv", header, rows);
    }

    public static string? PlanPath(FoundRun run) => run.Result?.Cost is null
        ? null
        : $"plans/{FileNames.Of(run.Task.Scenario)}_{FileNames.Of(run.Task.Solver.Label)}_{run.Task.Run}.csv";
}
