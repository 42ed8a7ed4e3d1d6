using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>What the runs show by themselves, in sentences. Each is null where it does not apply.</summary>
internal sealed class RunFindings(ExperimentSummary summary, Wording words)
{
    /// <summary>With more heuristics than this, a table says what a sentence for each would.</summary>
    public const int MostSolversNamed = 4;

    private const double FairTimeRatio = 3;

    private readonly RunNotes notes = new(summary, words);

    private List<Standing> Heuristics => [.. summary.Standings.BestFirst.Where(each => !each.Solver.Kind.IsExact)];

    private string Scenarios => words.Scenarios(summary.Comparable.Rows.Count, summary.Rows.Count);

    public string Size() =>
        words["runs.size", words.Count(summary.Rows.Count, "scenario"), words.Count(summary.Runs.Count, "run")];

    public string? Incomplete() => summary.Unfinished.Count == 0
        ? null
        : words["runs.incomplete", summary.Unfinished.Count, words.Count(summary.Runs.Count, "run")];

    public string? Proofs()
    {
        var proofs = summary.Runs.Where(run => run.Result?.Status == RunStatus.Optimal).ToList();
        var proven = summary.Rows.Count(row => row.Optimum is not null);
        var all = words.Count(summary.Rows.Count, "scenario");
        if (proven > 0)
            return words["runs.proven", proven, all, words.Duration(proofs.Max(run => run.Result!.Seconds))];
        return summary.Manifest.Solvers.Any(solver => solver.Kind.IsExact) ? words["runs.none-proven"] : null;
    }

    /// <summary>What the proofs add to a published table.</summary>
    public string? TrueGaps()
    {
        var standings = Heuristics;
        if (summary.GapReference != GapReference.Optimum || standings.Count is 0 or > MostSolversNamed)
            return Proofs();
        var gaps = standings.Select(each => words["runs.gap-of", each.MeanGap, notes.MarkedTitle(each.Solver)]);
        return Wording.Paragraph(Proofs(), words["runs.true-gaps", Scenarios, words.Enumerate([.. gaps])]);
    }

    /// <summary>Which heuristic did best, and by how much. One that needed stand-in plans is not credited.</summary>
    public string? Leader()
    {
        var own = Heuristics.FindAll(standing => standing.StandIns == 0);
        var omission = own.Count < Heuristics.Count ? words["runs.stand-ins-not-ranked"] : null;
        if (own is [var first, var second, ..])
            return Wording.Paragraph(Lead(first, second, own), omission);

        var hasYardstick = summary.GapReference != GapReference.BestFound;
        return own is [var only] && hasYardstick
            ? words["runs.alone", Scenarios, words.Title(only.Solver), only.MeanGap, notes.Reference]
            : null;
    }

    /// <summary>Names the slowest and the quickest heuristic, if their times are too far apart to be fair.</summary>
    public string? UnequalEffort()
    {
        // A baseline with no search is always the quickest, and would hide a difference between the others.
        var searches = Heuristics.FindAll(standing => !standing.Solver.Kind.IsDeterministic);
        return UnequalEffort(searches) ?? UnequalEffort(Heuristics);
    }

    public string? BusyMachine() =>
        ProcessorShare.IfTooLow(summary.Runs) is { } share ? words["runs.busy", 100 * share] : null;

    /// <summary>A grid of given networks is no sample of anything, so its findings do not carry over.</summary>
    public string? ScopeOfClaims()
    {
        var scenarios = summary.Claims.SelectMany(finding => finding.Claim.Scenarios);
        var isFixed = scenarios.Any(scenario => scenario.Network.SizeGroup is null);
        return summary.Claims.Count == 0 ? null : words[isFixed ? "claim.fixed-grid" : "claim.generated"];
    }

    public string? LowPower() => summary.Tests.LowPower is { } power
        ? words["power.low", words.Count(power.Runs, "run"), power.RunsNeeded]
        : null;

    public string? LowPowerReason() => summary.Tests.LowPower is { } power
        ? words["power.reason", power.SmallestP, power.SmallestHolmP, words.Count(power.Tests, "test")]
        : null;

    public IEnumerable<string> Unreachable() =>
        from row in summary.Rows
        let shortfall = Shortfall.Of(row.Scenario.Problem)
        where shortfall is not null
        let key = shortfall.Year is null ? "runs.unreachable" : "runs.unreachable-in-year"
        select words[key, words.Describe(row.Scenario), shortfall.LowestFec, shortfall.Year];

    private string Lead(Standing first, Standing second, List<Standing> all)
    {
        var tied = all.FindAll(standing => Standings.AreTied(standing.MeanGap, first.MeanGap));
        if (tied.Count > 1)
        {
            var names = RunNotes.Some([.. tied.Select(standing => words.Title(standing.Solver))], words);
            return words["runs.tied", Scenarios, names, first.MeanGap, notes.Reference];
        }

        var test = summary.Tests.Overall.First(pair => pair.Involves(first.Solver) && pair.Involves(second.Solver));
        return Wording.Paragraph(
            words["runs.leader", Scenarios, words.Title(first.Solver), first.MeanGap, notes.Reference],
            words["runs.next", words.Title(second.Solver), second.MeanGap],
            test.Favoured == first.Solver ? words["runs.clear-lead", words.PValue(test.HolmP)] : words["runs.no-lead"]);
    }

    private string? UnequalEffort(List<Standing> standings)
    {
        var slowest = standings.MaxBy(standing => standing.Seconds);
        var quickest = standings.MinBy(standing => standing.Seconds);
        if (slowest is null || quickest is not { Seconds: > 0 } || slowest.Seconds <= FairTimeRatio * quickest.Seconds)
            return null;

        string Time(Standing each) => words["runs.time-of", words.Title(each.Solver), words.Duration(each.Seconds)];
        return words["runs.unequal-effort", Time(slowest), Time(quickest)];
    }
}
