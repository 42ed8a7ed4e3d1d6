using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics.Tests;

/// <summary>Two heuristics over all the units that both have.</summary>
internal sealed record OverallTest(SolverEntry First, SolverEntry Second, int Scenarios, Wilcoxon Test, double HolmP)
{
    /// <summary>Whether each unit is a network of its own. Only then does the test say more than the counts.</summary>
    public bool IsIndependent { get; init; }

    /// <summary>That are corrected together.</summary>
    public int Tests { get; init; } = 1;

    /// <summary>The solver with the lower costs. Null unless the difference is significant.</summary>
    public SolverEntry? Favoured => HolmP > SolverTests.Alpha ? null : Test.LeansNegative ? First : Second;

    /// <summary>Whether the means differ in enough units that the test could have been significant.</summary>
    public bool CouldReject => Favoured is not null || Tests * Test.SmallestP <= SolverTests.Alpha;

    public bool Involves(SolverEntry solver) => First == solver || Second == solver;
}
