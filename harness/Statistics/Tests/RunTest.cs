namespace GridMaint.Statistics.Tests;

/// <summary>A two-sided test of two solvers' runs in one scenario, with Vargha and Delaney's effect size.</summary>
/// <param name="P">Two-sided.</param>
/// <param name="A12">
/// The chance that a run of the first costs more than a run of the second, ties counting half.
/// </param>
/// <param name="IsExact">Whether P comes from counting all arrangements.</param>
internal abstract record RunTest(double P, double A12, bool IsExact)
{
    /// <summary>As statistics.csv has it.</summary>
    public abstract string Name { get; }

    public abstract double Statistic { get; }

    /// <summary>The same test with the solvers the other way round.</summary>
    public abstract RunTest Reversed();

    /// <summary>The p-value if, in so many runs, one solver always beat the other.</summary>
    public abstract double SmallestP(int runs);
}
