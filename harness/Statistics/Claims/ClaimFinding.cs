using GridMaint.Experiments;
using GridMaint.Statistics.Published;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Claims;

internal enum ClaimOutcome
{
    Supported,
    Contradicted,
    Inconclusive,
}

/// <summary>What the runs say of a claim, under each of its readings. The rules are in docs/statistics.md.</summary>
internal sealed class ClaimFinding
{
    private readonly PublishedTable? published;

    public ClaimFinding(Claim claim, SolverTests tests, PublishedTable? published = null)
    {
        Claim = claim;
        this.published = published;
        Readings =
        [
            .. from scenarios in claim.Scenarios.GroupBy(scenario => scenario.Network.Layout)
               from first in claim.First.Variants
               from second in claim.Second.Variants
               select new ReadingFinding(new Reading(first, second, scenarios.Key), [.. scenarios], claim.IsTie, tests),
        ];
        Effects = ChoiceEffect.AllOf(Readings);
    }

    public Claim Claim { get; }

    /// <summary>Only one, unless a solver is swept or the networks have several layouts.</summary>
    public IReadOnlyList<ReadingFinding> Readings { get; }

    /// <summary>One for each choice that the readings differ in.</summary>
    public IReadOnlyList<ChoiceEffect> Effects { get; }

    /// <summary>The choice that changes the findings most. Null if none changes any.</summary>
    public ChoiceEffect? DecidingChoice => Effects.Where(effect => effect.Swing > 0).MaxBy(effect => effect.Swing);

    /// <summary>That of most readings, unless some reading says the opposite.</summary>
    public ClaimOutcome Outcome =>
        Prevails(ClaimOutcome.Supported, over: ClaimOutcome.Contradicted) ? ClaimOutcome.Supported
        : Prevails(ClaimOutcome.Contradicted, over: ClaimOutcome.Supported) ? ClaimOutcome.Contradicted
        : ClaimOutcome.Inconclusive;

    public string OutcomeName => Outcome.ToString().ToLowerInvariant();

    public int Count(ClaimOutcome outcome) => Readings.Count(reading => reading.Outcome == outcome);

    /// <summary>Summed over the readings. Null if no scenario has both solvers' costs.</summary>
    public Wins? OurWins(CostStatistic statistic) => Wins.Of(
        from reading in Readings
        from pair in reading.Pairs
        select (statistic.Ours(pair.First), statistic.Ours(pair.Second)));

    /// <summary>Null unless the table has both costs in all the scenarios that ours count, in any reading.</summary>
    public Wins? PublishedWins(CostStatistic statistic)
    {
        double? CostOf(ScenarioSummary row, SolverSummary cell) =>
            statistic.Published(published?.FindForLayout(row.Scenario, cell.Solver));

        Wins? Under(ReadingFinding reading) =>
            Wins.Of(reading.Pairs.Select(pair => (CostOf(pair.Row, pair.First), CostOf(pair.Row, pair.Second))));

        if (Readings.Select(Under).Distinct().ToList() is not [{ } wins])
            return null;

        // Two variants of one sweep may share a published row, which says nothing of either.
        var areRivals = Claim.First.Variants[0].Family != Claim.Second.Variants[0].Family || wins.Ties < wins.Rows;
        return areRivals ? wins : null;
    }

    private bool Prevails(ClaimOutcome outcome, ClaimOutcome over) =>
        2 * Count(outcome) > Readings.Count && Count(over) == 0;
}
