using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>How the heuristics compare, in sentences. Each is null where it does not apply.</summary>
internal sealed class HeuristicFindings(ExperimentSummary summary, Wording words)
{
    /// <summary>With more heuristics than this, a table says what a sentence for each would.</summary>
    public const int MostNamed = 4;

    private const double FairTimeRatio = 3;
    private const int MostDecimals = 6;

    private readonly Contest contest = new(summary);

    /// <summary>The mean gaps and the wins, always together.</summary>
    public string? Counts()
    {
        var named = Named();
        var hasYardstick = named.Count > 1 || summary.GapReference != GapReference.BestFound;
        if (named.Count == 0 || !hasYardstick)
            return null;

        var scenarios = words.Scenarios(summary.Comparable.Rows.Count, summary.Rows.Count);
        var notes = new RunNotes(summary, words);
        var others = contest.ByGap.Count - named.Count;
        var hasStandIns = summary.Standings.BestFirst.Any(standing => standing.StandIns > 0);
        return Wording.Paragraph(
            words["runs.gaps", scenarios, notes.Reference, words.Enumerate(named.ConvertAll(Gap))],
            named.Count > 1 ? Wins(named) : null,
            GapsWhereBinding(named),
            notes.WithoutGaps(summary.Rows),
            others > 0 ? words["runs.more-heuristics", others] : null,
            hasStandIns ? words["runs.stand-ins-not-ranked"] : null);
    }

    public string? Best()
    {
        if (contest.ByGap.Count < 2 || contest.IsAlwaysTied)
            return null;
        if (contest.Best is not { } best || !LeadShows(best, contest.ByGap[1]))
            return words["runs.no-best"];

        var lead = contest.TestOfLead is not { } test ? null : words[
            test.Favoured is null ? "runs.no-lead" : "runs.clear-lead",
            words.Title(contest.ByGap[1].Solver),
            test.Scenarios,
            words.PValue(test.HolmP)];
        return Wording.Paragraph(words["runs.best", words.Title(best.Solver)], lead);
    }

    /// <summary>Names the slowest and the quickest search, if their times are too far apart to be fair.</summary>
    public string? UnequalEffort()
    {
        // A baseline does not search, so more time would not help it.
        var searches = summary.Standings.BestFirst.Where(standing => !standing.Solver.Kind.IsDeterministic).ToList();
        var slowest = searches.MaxBy(standing => standing.TypicalSeconds);
        var quickest = searches.MinBy(standing => standing.TypicalSeconds);
        if (quickest is not { TypicalSeconds: > 0 and var least } || slowest!.TypicalSeconds <= FairTimeRatio * least)
            return null;

        string Time(Standing each) =>
            words["runs.time-of", words.Title(each.Solver), words.Duration(each.TypicalSeconds!.Value)];

        return words["runs.unequal-effort", Time(slowest), Time(quickest)];
    }

    /// <summary>Of many, the two with the lowest gaps and the one with the most wins.</summary>
    private List<Standing> Named() => contest.ByGap.Count <= MostNamed
        ? [.. contest.ByGap]
        : [.. contest.ByGap.Take(2).Union([contest.ByGap.MaxBy(contest.WinsOf)!])];

    // A small gap keeps two digits, so that it does not pass for none.
    private string Figure(Standing standing)
    {
        var decimals = Math.Clamp(NumberPattern.DecimalsOfTime(standing.MeanGap), 2, MostDecimals);
        return words.Number(standing.MeanGap, $"F{decimals}");
    }

    private string Gap(Standing standing) => words["runs.gap-of", Figure(standing), words.Title(standing.Solver)];

    /// <summary>Whether readers can see the lead, both in the answer and in the summary table.</summary>
    private bool LeadShows(Standing first, Standing next) =>
        Figure(first) != Figure(next) && DisplayCell.Gap(first.MeanGap, words) != DisplayCell.Gap(next.MeanGap, words);

    /// <summary>Null unless some scenarios need no maintenance, and so dilute the mean.</summary>
    private string? GapsWhereBinding(List<Standing> named)
    {
        var binding = summary.Comparable.Rows.Where(row => row.Scenario.IsBinding).ToList();
        if (binding.Count == summary.Comparable.Rows.Count)
            return null;

        if (binding.Count == 0)
            return words["runs.none-binding"];

        var undiluted = new Standings(new ComparableSet([.. named.Select(each => each.Solver)], binding));
        var gaps = words.Enumerate([.. undiluted.BestFirst.Select(Gap)]);
        return words["runs.binding-gaps", words.Count(binding.Count, "scenario"), gaps];
    }

    private string Wins(List<Standing> named)
    {
        if (contest.IsAlwaysTied)
            return words["runs.all-tied"];
        var wins = named.ConvertAll(each => words["runs.wins-of", words.Title(each.Solver), contest.WinsOf(each)]);
        var key = contest.Ties > 0 ? "runs.wins-and-ties" : "runs.wins";
        return words[key, words.Enumerate(wins), words.Count(contest.Ties, "tie")];
    }
}
