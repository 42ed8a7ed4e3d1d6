namespace GridMaint.Statistics.Tests;

/// <summary>There are too few runs for the test of any one scenario to be significant.</summary>
/// <param name="Runs">Of each heuristic.</param>
/// <param name="RunsNeeded">The fewest with which some test could be.</param>
internal sealed record LowPower(int Runs, int RunsNeeded)
{
    /// <param name="runs">Of each heuristic that is not deterministic.</param>
    /// <param name="tests">Of single scenarios.</param>
    public static LowPower? Of(int runs, IEnumerable<PairTest> tests)
    {
        var kinds = tests.Where(GainsFromRuns).DistinctBy(pair => (pair.Test.Name, pair.LeastHolmFactor));
        var needed = kinds.Select(pair => FewestRuns(pair.Test, pair.LeastHolmFactor));
        var fewest = needed.DefaultIfEmpty().Min();
        return fewest > runs ? new LowPower(runs, fewest) : null;
    }

    private static bool GainsFromRuns(PairTest pair) =>
        !pair.First.Solver.Kind.IsDeterministic || !pair.Second.Solver.Kind.IsDeterministic;

    private static int FewestRuns(RunTest test, int factor) =>
        Enumerable.Range(1, int.MaxValue).First(runs => factor * test.SmallestP(runs) <= SolverTests.Alpha);
}
