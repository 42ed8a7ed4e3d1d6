namespace GridMaint.Solvers.Tests.Support;

internal static class OrTools
{
    /// <summary>The optimum by one of its engines. The test is skipped where the library cannot load.</summary>
    public static double? Optimum(Problem problem, string engine)
    {
        if (!PlainModel.CanLoad)
            Assert.Ignore("OR-Tools cannot be loaded on this machine.");
        return PlainModel.Solve(problem, engine, gap: 0, timeLimit: 600).Cost;
    }
}
