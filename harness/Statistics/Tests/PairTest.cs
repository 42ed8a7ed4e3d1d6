using GridMaint.Experiments;

namespace GridMaint.Statistics.Tests;

/// <summary>Two heuristics on one scenario.</summary>
internal sealed record PairTest(ScenarioSummary Row, SolverSummary First, SolverSummary Second, RunTest Test)
{
    public double HolmP { get; init; } = 1;

    /// <summary>What Holm's correction multiplies the smallest p-value of its kind by, at the least.</summary>
    public int LeastHolmFactor { get; init; } = 1;

    public bool IsSignificant => HolmP <= SolverTests.Alpha;

    /// <summary>
    /// The first mean less the second, as a share of their average, so that dear scenarios weigh no more.
    /// </summary>
    public double Difference
    {
        get
        {
            var first = First.Mean!.Value;
            var second = Second.Mean!.Value;
            return Ranks.AreTied(first, second) ? 0 : 2 * (first - second) / (first + second);
        }
    }

    /// <summary>What the Wilcoxon test takes: one difference for each <see cref="ScenarioSummary.Unit"/>.</summary>
    public static IEnumerable<double> Differences(IEnumerable<PairTest> pairs) =>
        pairs.GroupBy(pair => pair.Row.Unit, pair => pair.Difference).Select(ofUnit => ofUnit.Average());

    public static PairTest Of(ScenarioSummary row, SolverSummary first, SolverSummary second, Release release)
    {
        var hasOneCost = first.Solver.Kind.IsDeterministic || second.Solver.Kind.IsDeterministic;
        RunTest test = hasOneCost && release.HasSignTest
            ? SignTest.Test(first.Costs, second.Costs)
            : MannWhitney.Test(first.Costs, second.Costs);
        return new PairTest(row, first, second, test);
    }

    public PairTest Reversed() => this with { First = Second, Second = First, Test = Test.Reversed() };
}
