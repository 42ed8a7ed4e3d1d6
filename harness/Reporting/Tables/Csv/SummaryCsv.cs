using GridMaint.Experiments.Solvers;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

internal static class SummaryCsv
{
    private static readonly object?[] Header =
    [
        "solver", "n", "mean_gap_percent", "gap_low_percent", "gap_high_percent", "worst_gap_percent",
        "mean_rank", "optimum_reached_percent", "seconds",
    ];

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var marksStandIns = summary.Fallbacks.Count > 0;
        object?[] Row(SolverEntry solver)
        {
            var row = summary.Standings.BestFirst.FirstOrDefault(standing => standing.Solver == solver);
            object?[] figures =
            [
                solver.Label, row is null ? 0 : summary.Standings.Units,
                row?.MeanGap, row?.GapInterval?.Low, row?.GapInterval?.High, row?.WorstGap,
                row?.MeanRank, row?.OptimumReachedPercent, row?.Seconds,
            ];
            return marksStandIns ? [.. figures, row?.StandIns] : figures;
        }

        var header = marksStandIns ? [.. Header, "fallback_runs"] : Header;
        var rows = summary.Manifest.Heuristics.Select(Row);
        return summary.HasRivals ? [OutputFile.Csv("summary.csv", header, rows)] : [];
    }
}
