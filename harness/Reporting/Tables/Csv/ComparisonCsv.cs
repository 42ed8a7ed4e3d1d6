using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

internal static class ComparisonCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        if (summary.Manifest.Published is null)
            return [];
        var columns = new ScenarioColumns(summary);
        var header = columns.Header("solver", "statistic", "published", "ours", "difference_percent", "verdict");
        var rows = summary.Comparisons.Select(cost => columns.Row(
            cost.Scenario, cost.Solver.Label, cost.Statistic,
            cost.Published, cost.Ours, cost.DifferencePercent, cost.VerdictName));
        return [OutputFile.Csv("comparison.csv", header, rows)];
    }
}
