using GridMaint.Experiments;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Claims;

/// <summary>What the runs say of a claim under one reading.</summary>
internal sealed class ReadingFinding
{
    private readonly List<PairTest> pairs;

    public ReadingFinding(Reading reading, IReadOnlyList<Scenario> scenarios, bool isTie, SolverTests tests)
    {
        Reading = reading;
        var named = scenarios.ToHashSet();
        pairs = [.. tests.Between(reading.First, reading.Second).Where(pair => named.Contains(pair.Row.Scenario))];
        Scenarios = scenarios.Count;
        var ownPairs = pairs.Count(pair => pair.First.HasOwnCosts && pair.Second.HasOwnCosts);
        IsComplete = ownPairs > 0 && ownPairs == scenarios.Count(scenario => scenario.Problem.IsReachable);
        Across = Wilcoxon.Test(PairTest.Differences(pairs));
        Outcome = !IsComplete ? ClaimOutcome.Inconclusive : isTie ? JudgeTie() : JudgeBetter();
    }

    public Reading Reading { get; }

    public ClaimOutcome Outcome { get; }

    /// <summary>How many the claim names.</summary>
    public int Scenarios { get; }

    /// <summary>Whether both solvers found a plan in every run of every feasible scenario.</summary>
    public bool IsComplete { get; }

    /// <summary>The scenarios in which both solvers have all their costs.</summary>
    public int Rows => pairs.Count;

    /// <summary>Rows in which the first solver has the lower mean.</summary>
    public int Wins => pairs.Count(pair => pair.Difference < 0);

    public int Losses => pairs.Count(pair => pair.Difference > 0);

    public int Ties => Rows - Wins - Losses;

    /// <summary>Rows in which every run of both is optimal, so that neither could have shown itself better.</summary>
    public int TiesAtOptimum =>
        pairs.Count(pair => pair.Difference == 0 && pair.Second.Costs.All(pair.Row.ReachesOptimum));

    /// <summary>Rows whose Mann-Whitney test, after Holm's correction, favours the first solver.</summary>
    public int SignificantWins => pairs.Count(pair => pair.IsSignificant && pair.Test.A12 < 0.5);

    public int SignificantLosses => pairs.Count(pair => pair.IsSignificant && pair.Test.A12 > 0.5);

    /// <summary>The test over the rows' means.</summary>
    public Wilcoxon Across { get; }

    private bool DiffersAcross => Across.P <= SolverTests.Alpha;

    private bool IsMost(int rows) => 2 * rows > Rows;

    private ClaimOutcome JudgeTie()
    {
        if (Ties == Rows)
            return ClaimOutcome.Supported;
        var differs = DiffersAcross || SignificantWins + SignificantLosses > 0;
        return differs ? ClaimOutcome.Contradicted : ClaimOutcome.Inconclusive;
    }

    private ClaimOutcome JudgeBetter()
    {
        var testsFavourFirst = (DiffersAcross && Across.LeansNegative) || IsMost(SignificantWins);
        var testsFavourSecond = (DiffersAcross && !Across.LeansNegative) || IsMost(SignificantLosses);
        if (IsMost(Wins) && testsFavourFirst)
            return ClaimOutcome.Supported;
        return testsFavourSecond ? ClaimOutcome.Contradicted : ClaimOutcome.Inconclusive;
    }
}
