using GridMaint.Experiments;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

internal static class TableColumns
{
    /// <summary>The key of its heading's phrase.</summary>
    public static string Phrase(this TableColumn column) => column.ToString().ToLowerInvariant();

    /// <summary>For the columns that hold an amount of money.</summary>
    public static double? CostOf(this TableColumn column, SolverSummary cell) => column switch
    {
        TableColumn.Best => cell.Best,
        TableColumn.Sd => cell.StandardDeviation,
        TableColumn.Median => cell.Median,
        TableColumn.Worst => cell.Worst,
        _ => cell.Mean,
    };
}
