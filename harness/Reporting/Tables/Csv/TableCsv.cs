using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

internal static class TableCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var columns = new ScenarioColumns(summary);
        var labels = summary.Manifest.Solvers.Select(solver => solver.Label).ToList();
        var header = columns.Header(
        [
            .. labels.SelectMany(label => new[] { $"{label}_best", $"{label}_mean", $"{label}_seconds" }),
            "status", "optimum", "lower_bound",
            .. labels.Select(label => $"{label}_gap_percent"),
        ]);
        var rows = summary.Rows.Select(row => columns.Row(row.Scenario, Figures(row)));
        return [OutputFile.Csv("table.csv", header, rows)];
    }

    private static object?[] Figures(ScenarioSummary row) =>
    [
        .. row.Cells.SelectMany(cell => new[] { cell.Best, cell.Mean, cell.Seconds }),
        row.Status, row.Optimum, row.LowerBound,
        .. row.Cells.Select(cell => row.GapToBound(cell.Mean)),
    ];
}
