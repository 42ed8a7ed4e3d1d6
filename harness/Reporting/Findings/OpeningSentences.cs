using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>What a verdict says first: how near the costs are, who wins, and what that owes to a fit.</summary>
internal static class OpeningSentences
{
    public static List<string> Of(ExperimentSummary summary, Wording words)
    {
        if (summary.Fits.Count > 0)
            return [.. new FitFindings(summary.Fits, words).Sentences().OfType<string>()];

        var runs = new RunFindings(summary, words);
        string?[] sentences =
        [
            new PublishedFindings(summary, words).Nearness() ?? runs.Proofs() ?? runs.Size(),
            PublishedFindings.Describe(summary.Winners, words),
            summary.Manifest.Calibration is { } calibration ? words.Say(calibration) : null,
        ];
        return [.. sentences.OfType<string>()];
    }
}
