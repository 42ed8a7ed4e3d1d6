using GridMaint.Experiments;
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
    public ClaimFinding(Claim claim, SolverTests tests, PublishedTable? published = null)
    {
        Claim = claim;
        Published = LowerMeans.Published(claim, published);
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

    public LowerMeans? Published { get; }

    /// <summary>Summed over the readings.</summary>
    public LowerMeans Ours => new(
        Readings.Sum(reading => reading.Rows),
        Readings.Sum(reading => reading.Wins),
        Readings.Sum(reading => reading.Losses));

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

    private bool Prevails(ClaimOutcome outcome, ClaimOutcome over) =>
        2 * Count(outcome) > Readings.Count && Count(over) == 0;
}
