using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

/// <summary>runs.csv and the plan files that it points to.</summary>
internal static class RunsCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var runs = summary.Runs.Where(run => run.Result is not null).ToList();
        foreach (var run in runs)
        {
            if (PlanPath(run) is { } path)
                yield return new OutputFile(path, stream => PlanCsv.Write(stream, run.Task.Scenario.Network.Network, summary.PlanOf(run)));
        }

        yield return CsvOutput.File(
            "runs.csv",
            [.. CsvOutput.ScenarioColumns, "solver", "run", "seed", "status", "cost", "max_fec", "lower_bound", "evaluations", "seconds", "plan"],
            from run in runs
            let result = run.Result!
            select (object?[])[
                .. CsvOutput.Cells(run.Task.Scenario), run.Task.Solver.Label, run.Task.Run, run.Task.Seed,
                result.StatusName, result.Cost, result.MaxFec, result.LowerBound, result.Evaluations, result.Seconds, PlanPath(run)]);
    }

    private static string? PlanPath(FoundRun run) =>
        run.Result?.Cost is null ? null : $"plans/{FileNames.Of(run.Task.Scenario)}_{FileNames.Of(run.Task.Solver.Label)}_{run.Task.Run}.csv";
}
