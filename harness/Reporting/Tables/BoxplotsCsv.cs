using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

internal static class BoxplotsCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) =>
    [
        CsvOutput.File(
            "boxplots.csv",
            [.. CsvOutput.ScenarioColumns, "solver", "runs", "min", "lower_whisker", "q1", "median", "q3", "upper_whisker", "max", "mean", "outliers"],
            from row in summary.Rows
            from cell in row.Cells
            where cell.HasCosts
            let box = Box.Of(cell.Costs)
            select (object?[])[
                .. CsvOutput.Cells(row.Scenario), cell.Solver.Label, cell.Costs.Count,
                box.Min, box.LowerWhisker, box.Q1, box.Median, box.Q3, box.UpperWhisker, box.Max, cell.Mean, box.Outliers]),
    ];
}
