using GridMaint.Experiments;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Claims;

/// <summary>What keeps a claim from being tested at all.</summary>
internal enum ClaimObstacle
{
    NoFeasibleScenario,
    MissingRuns,
    StandInPlans,
}

/// <summary>What the runs say of a claim under one reading.</summary>
internal sealed class ReadingFinding
{
    private readonly List<PairTest> pairs;
    private readonly bool isTie;

    public ReadingFinding(Reading reading, IReadOnlyList<Scenario> scenarios, bool isTie, SolverTests tests)
    {
        this.isTie = isTie;
        Reading = reading;
        var named = scenarios.ToHashSet();
        pairs = [.. tests.Between(reading.First, reading.Second).Where(pair => named.Contains(pair.Row.Scenario))];
        Scenarios = scenarios.Count;
        var feasible = scenarios.Count(scenario => scenario.Problem.IsReachable);
        Obstacle = feasible == 0 ? ClaimObstacle.NoFeasibleScenario
            : pairs.Count < feasible ? ClaimObstacle.MissingRuns
            : pairs.Exists(pair => !pair.First.HasOwnCosts || !pair.Second.HasOwnCosts) ? ClaimObstacle.StandInPlans
            : null;
        Across = Wilcoxon.Test(PairTest.Differences(pairs));
        Outcome = Obstacle is not null ? ClaimOutcome.Inconclusive : isTie ? JudgeTie() : JudgeBetter();
    }

    public Reading Reading { get; }

    public ClaimOutcome Outcome { get; }

    /// <summary>How many the claim names.</summary>
    public int Scenarios { get; }

    /// <summary>Null if both solvers found a plan in every run of every feasible scenario.</summary>
    public ClaimObstacle? Obstacle { get; }

    /// <summary>One for each scenario in which both solvers have all their costs.</summary>
    public IReadOnlyList<PairTest> Pairs => pairs;

    public int Rows => pairs.Count;

    /// <summary>Rows in which the first solver has the lower mean.</summary>
    public int Wins => pairs.Count(pair => pair.Difference < 0);

    public int Losses => pairs.Count(pair => pair.Difference > 0);

    public int Ties => Rows - Wins - Losses;

    /// <summary>Rows in which every run of both is optimal, so that neither could have shown itself better.</summary>
    public int TiesAtOptimum =>
        pairs.Count(pair => pair.Difference == 0 && pair.Second.Costs.All(pair.Row.ReachesOptimum));

    /// <summary>Rows whose test of the runs, after Holm's correction, favours the first solver.</summary>
    public int SignificantWins => pairs.Count(pair => pair.IsSignificant && pair.Test.A12 < 0.5);

    public int SignificantLosses => pairs.Count(pair => pair.IsSignificant && pair.Test.A12 > 0.5);

    /// <summary>The test over the rows' means.</summary>
    public Wilcoxon Across { get; }

    /// <summary>The tests of single scenarios that are significant, either way.</summary>
    public IEnumerable<PairTest> SignificantPairs => pairs.Where(pair => pair.IsSignificant);

    /// <summary>Whether the units of <see cref="Across"/> are distinct networks.</summary>
    public bool IsIndependent => ScenarioSummary.AreIndependent(pairs.Select(pair => pair.Row));

    /// <summary>Whether the test over the means decided it. Otherwise the tests of the runs did, or nothing.</summary>
    public bool IsDecidedAcross => DiffersAcross && Outcome switch
    {
        ClaimOutcome.Supported => Across.LeansNegative,
        ClaimOutcome.Contradicted => isTie || !Across.LeansNegative,
        ClaimOutcome.Inconclusive => false,
    };

    public bool TestsFavourFirst => (DiffersAcross && Across.LeansNegative) || IsMost(SignificantWins);

    public bool DiffersAcross => Across.P <= SolverTests.Alpha;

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
        var testsFavourSecond = (DiffersAcross && !Across.LeansNegative) || IsMost(SignificantLosses);
        if (IsMost(Wins) && TestsFavourFirst)
            return ClaimOutcome.Supported;
        return testsFavourSecond ? ClaimOutcome.Contradicted : ClaimOutcome.Inconclusive;
    }
}
