using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

internal static class AgreementCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        object?[] header = ["solver", "rows", "mean_distance_percent", "mean_difference_percent", "gap_correlation"];
        var rows = summary.Agreements.Select(each => new object?[]
        {
            each.Solver.Label, each.Rows, each.MeanDistancePercent, each.MeanDifferencePercent, each.GapCorrelation,
        });
        return summary.Agreements.Count == 0 ? [] : [OutputFile.Csv("agreement.csv", header, rows)];
    }
}
