using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>What the runs show by themselves, in sentences. Each is null where it does not apply.</summary>
internal sealed class RunFindings(ExperimentSummary summary, Wording words)
{
    /// <summary>With more heuristics than this, a table says what a sentence for each would.</summary>
    public const int MostSolversNamed = 4;

    public string Size() =>
        words["runs.size", words.Count(summary.Rows.Count, "scenario"), words.Count(summary.Runs.Count, "run")];

    public string? Incomplete() => summary.Unfinished.Count == 0
        ? null
        : words["runs.incomplete", summary.Unfinished.Count, words.Count(summary.Runs.Count, "run")];

    public string? Proofs()
    {
        var proven = summary.Rows.Count(row => row.Optimum is not null);
        var hasExactSolver = summary.Manifest.Solvers.Any(solver => solver.Kind.IsExact);
        return hasExactSolver ? words["runs.proven", proven, words.Count(summary.Rows.Count, "scenario")] : null;
    }

    /// <summary>A sentence for each heuristic, or for the best and the worst of many.</summary>
    public IEnumerable<string> AgainstOptimum()
    {
        var records = summary.Tests.Optima.Where(record => !record.Solver.Kind.IsExact).ToList();
        if (records.Count <= MostSolversNamed)
            return records.Select(Describe);
        var best = records.MinBy(record => record.MeanGapPercent)!;
        var worst = records.MaxBy(record => record.MeanGapPercent)!;
        return [words["runs.gap-range", records.Count, best.MeanGapPercent, worst.MeanGapPercent]];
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

    private string Describe(OptimumRecord record)
    {
        var runs = words.Count(record.Runs, "run");
        var reached = words["runs.reached", new Notes(summary, words).MarkedTitle(record.Solver), record.Reached, runs];
        return $"{reached}; {words["runs.gaps", record.MeanGapPercent, record.WorstGapPercent]}.";
    }
}
