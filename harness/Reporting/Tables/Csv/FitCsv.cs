using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>fit.csv, with the nearest variants, and winners.csv, with how often they rank as published.</summary>
internal static class FitCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        if (summary.Fits.Count == 0)
            yield break;

        object?[] fitHeader = ["solver", "layout", "held_out", "variant", "mean_distance_percent"];
        yield return OutputFile.Csv("fit.csv", fitHeader, summary.Fits.SelectMany(VariantRows));

        object?[] winnerHeader =
        [
            "layout", "rows", "same_winner", "rows_held_out", "same_winner_held_out",
            "rows_by_best", "same_winner_by_best",
        ];
        yield return OutputFile.Csv("winners.csv", winnerHeader, summary.Fits.Select(WinnerRow));
    }

    private static IEnumerable<object?[]> VariantRows(LayoutFit fit)
    {
        object?[] Row(string? heldOut, NearestVariant nearest) =>
            [nearest.Solver.Family, fit.Layout, heldOut, nearest.Solver.Label, nearest.MeanDistancePercent];

        var heldOutRows = from part in fit.HeldOut
                          let scenario = part.Rows[0].Scenario
                          from nearest in part.Nearest
                          select Row(scenario.Describe(LayoutFit.HeldOutAxes(scenario)), nearest);
        return fit.Nearest.Select(nearest => Row(heldOut: null, nearest)).Concat(heldOutRows);
    }

    private static object?[] WinnerRow(LayoutFit fit) =>
    [
        fit.Layout, fit.Winners?.Rows, fit.Winners?.Same, fit.HeldOutWinners?.Rows, fit.HeldOutWinners?.Same,
        fit.WinnersByBest?.Rows, fit.WinnersByBest?.Same,
    ];
}
