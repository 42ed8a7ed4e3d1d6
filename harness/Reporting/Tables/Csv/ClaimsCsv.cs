using GridMaint.Statistics;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>claims.csv, and readings.csv where a claim has several readings. Neither depends on the language.</summary>
internal static class ClaimsCsv
{
    private static readonly (string Name, Func<ReadingFinding, int> Count)[] RowCounts =
    [
        ("rows", reading => reading.Rows),
        ("rows_first_lower", reading => reading.Wins),
        ("rows_second_lower", reading => reading.Losses),
        ("rows_tied", reading => reading.Ties),
        ("rows_tied_at_optimum", reading => reading.TiesAtOptimum),
        ("rows_significant_for_first", reading => reading.SignificantWins),
        ("rows_significant_for_second", reading => reading.SignificantLosses),
    ];

    private static readonly object?[] RowCountNames = [.. RowCounts.Select(column => column.Name)];

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        if (summary.Claims.Count == 0)
            yield break;
        object?[] claimHeader =
        [
            "claim", "finding", "readings", "readings_supported", "readings_contradicted", "deciding_choice",
            "first", "second", .. RowCountNames, "wilcoxon_p", "published_first_lower", "published_second_lower",
            "rows_first_best_lower", "rows_second_best_lower",
            "published_first_best_lower", "published_second_best_lower",
        ];
        yield return OutputFile.Csv("claims.csv", claimHeader, summary.Claims.Select(ClaimRow));

        object?[] readingHeader = ["claim", "finding", "first", "second", "layout", .. RowCountNames, "wilcoxon_p"];
        var readingRows = summary.Claims.SelectMany(finding => finding.Readings, ReadingRow);
        if (summary.Claims.Any(finding => finding.Readings.Count > 1))
            yield return OutputFile.Csv("readings.csv", readingHeader, readingRows);
    }

    private static object?[] ClaimRow(ClaimFinding finding) =>
    [
        finding.Claim.Text.English,
        finding.OutcomeName,
        finding.Readings.Count,
        finding.Count(ClaimOutcome.Supported),
        finding.Count(ClaimOutcome.Contradicted),
        finding.DecidingChoice?.Choice.ToString(),
        finding.Claim.First.Label,
        finding.Claim.Second.Label,
        .. RowCounts.Select(column => finding.Readings.Sum(column.Count)),
        finding.Readings is [var only] ? only.Across.P : null,
        .. Cells(finding.PublishedWins(CostStatistic.Mean)),
        .. Cells(finding.OurWins(CostStatistic.Best) ?? new Wins(0, 0, 0)),
        .. Cells(finding.PublishedWins(CostStatistic.Best)),
    ];

    private static object?[] Cells(Wins? wins) => [wins?.First, wins?.Second];

    private static object?[] ReadingRow(ClaimFinding finding, ReadingFinding each) =>
    [
        finding.Claim.Text.English,
        each.Outcome.ToString().ToLowerInvariant(),
        each.Reading.First.Label,
        each.Reading.Second.Label,
        each.Reading.Layout,
        .. RowCounts.Select(column => column.Count(each)),
        each.Across.P,
    ];
}
