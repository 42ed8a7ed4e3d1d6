using GridMaint.Input.Manifests;

namespace GridMaint.Statistics;

internal enum ClaimOutcome
{
    Supported,
    Contradicted,
    Inconclusive,
}

/// <summary>What the runs say of a claim. The rules are in docs/statistics.md.</summary>
internal sealed record ClaimFinding(Claim Claim, ClaimOutcome Outcome, string Evidence)
{
    public string OutcomeName => Outcome.ToString().ToLowerInvariant();

    public static ClaimFinding Of(Claim claim, SolverTests tests)
    {
        var scenarios = claim.Scenarios.ToHashSet();
        var pairs = tests.Pairs.Where(pair => scenarios.Contains(pair.Row.Scenario))
            .Select(pair => pair.First.Solver == claim.First ? pair : pair.Reversed)
            .Where(pair => pair.First.Solver == claim.First && pair.Second.Solver == claim.Second).ToList();
        var reachable = scenarios.Count(scenario => scenario.Problem.IsReachable);
        if (pairs.Count == 0 || pairs.Count < reachable)
            return new(claim, ClaimOutcome.Inconclusive, $"Both solvers have all their costs in only {pairs.Count} of its {Words.Count(scenarios.Count, "scenario")}.");

        int wins = pairs.Count(pair => pair.Difference < 0), losses = pairs.Count(pair => pair.Difference > 0);
        var significant = pairs.Where(pair => pair.IsSignificant).ToList();
        var across = Wilcoxon.Test(pairs.Select(pair => pair.Difference));
        var differsAcross = across.P <= SolverTests.Alpha;
        var unbeatable = pairs.Count(pair => pair.Second.Costs.All(pair.Row.ReachesOptimum));
        bool IsMost(int count) => 2 * count > pairs.Count;

        var outcome = claim.IsTie switch
        {
            true when wins + losses == 0 => ClaimOutcome.Supported,
            true when differsAcross || significant.Count > 0 => ClaimOutcome.Contradicted,
            false when IsMost(wins) && ((differsAcross && across.LeansNegative) || IsMost(significant.Count(pair => pair.Test.A12 < 0.5))) => ClaimOutcome.Supported,
            false when IsMost(unbeatable) || (differsAcross && !across.LeansNegative) || IsMost(significant.Count(pair => pair.Test.A12 > 0.5)) => ClaimOutcome.Contradicted,
            _ => ClaimOutcome.Inconclusive,
        };

        var evidence = $"Of {Words.Count(pairs.Count, "scenario")}, {claim.First.Label} has the lower mean in {wins}, {claim.Second.Label} in {losses}, and they tie in {pairs.Count - wins - losses}.";
        if (wins + losses > 0)
            evidence += $" Significant after Holm's correction: {significant.Count}. Wilcoxon p = {across.P:G2}{(across.SmallestP > SolverTests.Alpha ? ", with too few differences to reach significance" : "")}.";
        if (!claim.IsTie && unbeatable > 0)
            evidence += $" In {unbeatable}, every run of {claim.Second.Label} reached the proven optimum, which nothing can beat.";
        return new(claim, outcome, evidence);
    }
}
