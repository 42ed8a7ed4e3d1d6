using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

internal static class TableCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var labels = summary.Manifest.Solvers.Select(solver => solver.Label).ToList();
        yield return CsvOutput.File(
            "table.csv",
            [
                .. CsvOutput.ScenarioColumns,
                .. labels.SelectMany(label => new[] { $"{label}_best", $"{label}_mean", $"{label}_seconds" }),
                "status", "optimum", "lower_bound",
                .. labels.Select(label => $"{label}_gap_percent"),
            ],
            summary.Rows.Select(row => (object?[])
            [
                .. CsvOutput.Cells(row.Scenario),
                .. row.Cells.SelectMany(cell => new[] { cell.Best, cell.Mean, cell.Seconds }),
                row.Status, row.Optimum, row.LowerBound,
                .. row.Cells.Select(cell => row.LowerBound is null ? null : row.GapPercent(cell.Mean)),
            ]));
    }
}
