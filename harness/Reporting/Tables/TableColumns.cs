using System.Diagnostics;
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
        TableColumn.Mean or TableColumn.MeanSd => cell.Mean,
        TableColumn.Gap or TableColumn.Seconds or TableColumn.P => throw new UnreachableException(),
    };

    /// <summary>Whether bold marks its lowest cell.</summary>
    public static bool IsContested(this TableColumn column) => column switch
    {
        TableColumn.Best or TableColumn.Mean or TableColumn.MeanSd or TableColumn.Median or TableColumn.Worst => true,
        TableColumn.Sd or TableColumn.Gap or TableColumn.Seconds or TableColumn.P => false,
    };
}
