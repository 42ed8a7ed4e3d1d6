using GridMaint.Reporting.Documents;
using GridMaint.Reporting.Tables.Csv;
using GridMaint.Statistics;

namespace GridMaint.Reporting;

/// <summary>Names the files that it makes of a summary. It never solves.</summary>
internal delegate IEnumerable<OutputFile> Reporter(ExperimentSummary summary);

internal static class Reporters
{
    /// <summary>All but the page and the figures. A new one is one more line here.</summary>
    public static IReadOnlyList<Reporter> All { get; } =
    [
        RunsCsv.Files,
        TableCsv.Files,
        SummaryCsv.Files,
        TracesCsv.Files,
        SizesCsv.Files,
        BoxplotsCsv.Files,
        ComparisonCsv.Files,
        AgreementCsv.Files,
        FitCsv.Files,
        StatisticsCsv.Files,
        ClaimsCsv.Files,
        TableFiles.Files,
        Provenance.Files,
    ];
}
