using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Running;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Findings;

/// <summary>What the runs show by themselves, in sentences. Each is null where it does not apply.</summary>
internal sealed class RunFindings(ExperimentSummary summary, Wording words)
{
    public string Size() =>
        words["runs.size", words.Count(summary.Rows.Count, "scenario"), words.Count(summary.Runs.Count, "run")];

    public string? Incomplete() => summary.Unfinished.Count == 0
        ? null
        : words["runs.incomplete", summary.Unfinished.Count, words.Count(summary.Runs.Count, "run")];

    public string Proofs()
    {
        var infeasible = summary.Rows.Count(row => !row.Scenario.Problem.IsReachable);
        return Wording.Paragraph(
            infeasible < summary.Rows.Count ? ProvenScenarios() : null,
            infeasible > 0 ? words["runs.infeasible", words.Count(infeasible, "scenario")] : null);
    }

    public string? BusyMachine() =>
        ProcessorShare.IfTooLow(summary.Runs) is { } share ? words["runs.busy", 100 * share] : null;

    /// <summary>A grid of given networks is no sample of anything, so its findings do not carry over.</summary>
    public string? ScopeOfClaims()
    {
        var scenarios = summary.Claims.SelectMany(finding => finding.Claim.Scenarios);
        var readings = summary.Claims.SelectMany(finding => finding.Readings);
        var key = readings.Any(reading => !reading.IsIndependent) ? "claim.shared-grid"
            : scenarios.Any(scenario => scenario.Network.SizeGroup is null) ? "claim.fixed-grid"
            : "claim.generated";
        return summary.Claims.Count == 0 ? null : words[key];
    }

    public string? Describe(LowPower? power) =>
        power is null ? null : words["power.low", words.Count(power.Runs, "run"), power.RunsNeeded];

    public IEnumerable<string> Unreachable() =>
        from row in summary.Rows
        let shortfall = Shortfall.Of(row.Scenario.Problem)
        where shortfall is not null
        let key = shortfall.Year is null ? "runs.unreachable" : "runs.unreachable-in-year"
        select words[key, words.Describe(row.Scenario), shortfall.LowestFec, shortfall.Year];

    private string? ProvenScenarios()
    {
        var proofs = summary.Runs.Where(run => run.Result?.Status == RunStatus.Optimal).ToList();
        var proven = summary.Rows.Count(row => row.Optimum is not null);
        var all = words.Count(summary.Rows.Count, "scenario");
        if (proven > 0)
            return words["runs.proven", proven, all, words.Duration(proofs.Max(run => run.Result!.Seconds))];
        return summary.Manifest.Solvers.Any(solver => solver.Kind.IsExact) ? words["runs.none-proven"] : null;
    }
}
