using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>A few sentences under a word that says what they are about.</summary>
internal sealed record Finding(string Topic, string Text);

/// <summary>What a study shows, in counts and sizes. The terminal and the page give the same.</summary>
internal static class Answer
{
    public static List<Finding> Of(ExperimentSummary summary, Wording words)
    {
        var runs = new RunFindings(summary, words);
        var heuristics = new HeuristicFindings(summary, words);
        var published = new PublishedFindings(summary, words);
        var caveat = summary.Manifest.Caveat?.OnPublished is { } text ? words.Say(text) : null;
        var costs = published.Costs();
        var fit = summary.Fits.Count > 0 ? new FitFindings(summary.Fits, words) : null;
        (string Topic, string? Text)[] all = (fit, costs) switch
        {
            (not null, _) => [("fit", Wording.Paragraph(fit.Nearest(), caveat)), ("winners", fit.Winners())],
            (_, not null) =>
            [
                ("costs", Wording.Paragraph(costs, caveat)),
                ("winners", published.Ranking()),
                ("optimum", runs.Proofs()),
                ("gaps", heuristics.Counts()),
            ],
            _ => [("gaps", heuristics.Counts()), ("best", heuristics.Best()), ("optimum", runs.Proofs())],
        };

        var withEffort = all.Append((Topic: "effort", Text: fit is null ? heuristics.UnequalEffort() : null));
        var given = withEffort.Where(each => !string.IsNullOrEmpty(each.Text));
        var some = given.DefaultIfEmpty((Topic: "study", Text: runs.Size()));
        return [.. some.Select(each => new Finding(words[$"topic.{each.Topic}"], each.Text!))];
    }
}
