using GridMaint.Input.Manifests;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

/// <summary>A row for each test. Columns that do not apply to a test stay empty.</summary>
internal static class StatisticsCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) =>
    [
        CsvOutput.File(
            "statistics.csv",
            ["test", .. CsvOutput.ScenarioColumns, "solver", "other_solver", "n", "statistic", "p_value", "p_holm", "a12", "mean_gap_percent", "worst_gap_percent", "optimum_reached", "note"],
            Rows(summary.Tests)),
    ];

    private static IEnumerable<object?[]> Rows(SolverTests tests)
    {
        foreach (var pair in tests.Pairs)
        {
            var note = Note(pair.Test.IsExact, tests.PowerWarning is null ? null : $"{Words.Count(pair.First.Costs.Count, "run")} cannot reach significance");
            yield return Row("mann-whitney", pair.Row.Scenario, pair.First.Solver, pair.Second.Solver, pair.First.Costs.Count, [pair.Test.U, pair.Test.P, pair.HolmP, pair.Test.A12, null, null, null], note);
        }

        foreach (var (first, second, scenarios, test, holmP) in tests.Overall)
        {
            var note = Note(test.IsExact, $"means differ in {test.Count} of {scenarios}{(test.SmallestP > SolverTests.Alpha ? ": too few to reach significance" : "")}");
            yield return Row("wilcoxon", null, first, second, test.Count, [test.PositiveRankSum, test.P, holmP, null, null, null, null], note);
        }

        foreach (var record in tests.Optima)
            yield return Row("optimum", null, record.Solver, null, record.Runs, [null, null, null, null, record.MeanGapPercent, record.WorstGapPercent, record.Reached], "");
    }

    private static string Note(bool isExact, string? more) => (isExact ? "exact" : "normal approximation") + (more is null ? "" : $"; {more}");

    private static object?[] Row(string test, Scenario? scenario, SolverEntry solver, SolverEntry? other, int count, object?[] figures, string note) =>
        [test, .. scenario is null ? new object?[CsvOutput.ScenarioColumns.Length] : CsvOutput.Cells(scenario), solver.Label, other?.Label, count, .. figures, note];
}
