using GridMaint.Reporting.Documents;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Tables;
using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Reporting;

/// <summary>Names the files that it makes of a summary. It never solves.</summary>
internal delegate IEnumerable<OutputFile> Reporter(ExperimentSummary summary);

internal static class Reporters
{
    private const int MostErrorsShown = 10;

    /// <summary>A new reporter is one more line here.</summary>
    public static IReadOnlyList<Reporter> All { get; } =
    [
        RunsCsv.Files,
        TableCsv.Files,
        BoxplotsCsv.Files,
        ComparisonCsv.Files,
        AgreementCsv.Files,
        StatisticsCsv.Files,
        ClaimsCsv.Files,
        MarkdownTable.Files,
        LatexTable.Files,
        Provenance.Files,
        FigureSet.Files,
        HtmlReport.Files,
    ];

    /// <summary>Writes all that can be written, one file at a time, and says whether that was everything.</summary>
    public static bool WriteAll(ExperimentSummary summary, OutputFolders output, Action<string, Exception?> onError, CancellationToken cancellation)
    {
        var failures = 0;
        var files = new List<OutputFile>();
        foreach (var reporter in All)
            Try($"The reporter {reporter.Method.DeclaringType?.Name}", () => files.AddRange(reporter(summary)));
        var knowsEveryFile = failures == 0;

        foreach (var (folder, isPlots) in new[] { (output.Results, false), (output.Plots, true) })
        {
            var own = files.FindAll(file => file.IsPlot == isPlots);
            var ledger = new Ledger(folder, [.. own.Select(file => file.Name)]);

            // If even the ledger cannot be written, neither can the thousands of files after it.
            if (!Try(folder, ledger.Announce))
                continue;
            foreach (var file in own)
                Try(file.Name, () => AtomicFile.Write(Path.Combine(folder, file.Name), file.Write));
            if (knowsEveryFile)
                Try(folder, ledger.RemoveStale);
        }

        if (failures > MostErrorsShown)
            onError($"{failures - MostErrorsShown:N0} more files could not be written.", null);
        return failures == 0;

        bool Try(string what, Action work)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                work();
                return true;
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                if (++failures <= MostErrorsShown)
                    onError(error is OutputException ? error.Message : $"{what} failed: {RootCause.Of(error)}", error);
                return false;
            }
        }
    }
}
