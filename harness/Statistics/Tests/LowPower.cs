namespace GridMaint.Statistics.Tests;

/// <summary>There are too few runs for the test of any one scenario to be significant.</summary>
/// <param name="Runs">Of each heuristic.</param>
/// <param name="RunsNeeded">The fewest with which some test could be.</param>
internal sealed record LowPower(int Runs, int RunsNeeded)
{
    /// <param name="runs">Of each heuristic that is not deterministic.</param>
    /// <param name="families">The tests that are corrected together.</param>
    public static LowPower? Of(int runs, IEnumerable<IReadOnlyList<PairTest>> families)
    {
        var needed = from family in families
                     from pair in family.Where(GainsFromRuns).DistinctBy(pair => pair.Test.Name)
                     select FewestRuns(pair.Test, family.Count);
        var fewest = needed.DefaultIfEmpty().Min();
        return fewest > runs ? new LowPower(runs, fewest) : null;
    }

    private static bool GainsFromRuns(PairTest pair) =>
        !pair.First.Solver.Kind.IsDeterministic || !pair.Second.Solver.Kind.IsDeterministic;

    // Holm's correction multiplies the smallest p-value by the number of tests.
    private static int FewestRuns(RunTest test, int tests) =>
        Enumerable.Range(1, int.MaxValue).First(runs => tests * test.SmallestP(runs) <= SolverTests.Alpha);
}
