using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>A study's answer, in a few paragraphs.</summary>
internal static class OpeningSentences
{
    public static List<string> Of(ExperimentSummary summary, Wording words)
    {
        var runs = new RunFindings(summary, words);
        var published = new PublishedFindings(summary, words);
        var caveat = summary.Manifest.Caveat?.OnPublished is { } text ? words.Say(text) : null;
        string?[] paragraphs = summary.Fits.Count > 0 ? [.. new FitFindings(summary.Fits, words).Sentences(), caveat]
            : published.Costs() is { } costs ? [Wording.Paragraph(costs, caveat), published.Ranking(), runs.TrueGaps()]
            : [runs.Leader(), runs.Proofs()];
        var given = paragraphs.OfType<string>().Where(paragraph => paragraph.Length > 0);
        return [.. given.DefaultIfEmpty(runs.Size())];
    }
}
