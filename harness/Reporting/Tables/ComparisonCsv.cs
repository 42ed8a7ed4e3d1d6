using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

internal static class ComparisonCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) => summary.Manifest.Published is null ? [] :
    [
        CsvOutput.File(
            "comparison.csv",
            [.. CsvOutput.ScenarioColumns, "solver", "statistic", "published", "ours", "difference_percent", "verdict"],
            summary.Comparisons.Select(row => (object?[])[.. CsvOutput.Cells(row.Scenario), row.Solver, row.Statistic, row.Published, row.Ours, row.DifferencePercent, row.VerdictName])),
    ];
}
