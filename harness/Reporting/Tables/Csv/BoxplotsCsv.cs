using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

internal static class BoxplotsCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var columns = new ScenarioColumns(summary);
        var header = columns.Header(
            "solver", "runs", "min", "lower_whisker", "q1", "median", "q3", "upper_whisker", "max", "mean", "outliers");
        var rows = from row in summary.Rows
                   from cell in row.Cells
                   where cell.HasCosts
                   let box = Box.Of(cell.Costs)
                   select columns.Row(
                       row.Scenario, cell.Solver.Label, cell.Costs.Count,
                       box.Min, box.LowerWhisker, box.Q1, box.Median, box.Q3, box.UpperWhisker, box.Max,
                       cell.Mean, box.Outliers);
        return [OutputFile.Csv("boxplots.csv", header, rows)];
    }
}
