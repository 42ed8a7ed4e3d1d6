using MathNet.Numerics.Distributions;

namespace GridMaint.Statistics.Tests;

/// <summary>
/// The exact sign test of one solver's runs against the one cost of a deterministic solver. Ties are dropped.
/// </summary>
/// <param name="Higher">Runs in which the first solver costs more.</param>
/// <param name="Lower">Runs in which it costs less.</param>
/// <param name="Tied">The other runs.</param>
internal sealed record SignTest(int Higher, int Lower, int Tied)
    : RunTest(TwoSided(Higher, Lower), (Higher + (Tied / 2.0)) / (Higher + Lower + Tied), IsExact: true)
{
    private const int LargestCounted = 1000;

    public override string Name => "sign";

    public override double Statistic => Higher;

    /// <summary>One of the two has a single cost.</summary>
    public static SignTest Test(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var signs = (from cost in first
                     from other in second
                     select Ranks.AreTied(cost, other) ? 0 : Math.Sign(cost - other)).ToLookup(sign => sign);
        return new SignTest(signs[1].Count(), signs[-1].Count(), signs[0].Count());
    }

    public override RunTest Reversed() => new SignTest(Lower, Higher, Tied);

    public override double SmallestP(int runs) => TwoSided(runs, 0);

    // Counting gives one half as 0.5, where the distribution function is off in its last digits.
    private static double TwoSided(int higher, int lower) => higher + lower <= LargestCounted
        ? Ranks.TwoSided(Ranks.WaysBySum([.. Enumerable.Repeat(1, higher + lower)]), higher)
        : Math.Min(1, 2 * Binomial.CDF(p: 0.5, n: higher + lower, x: Math.Min(higher, lower)));
}
