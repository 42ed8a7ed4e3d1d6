using MathNet.Numerics;

namespace GridMaint.Statistics.Tests;

/// <summary>Friedman's test of whether some solvers rank lower than others, corrected for ties.</summary>
internal sealed record Friedman(double ChiSquared, double P)
{
    public const int FewestSolvers = 3;

    /// <param name="ranks">For each unit, the rank of each solver. Tied solvers share their mean rank.</param>
    public static Friedman Test(IReadOnlyList<double[]> ranks)
    {
        var solvers = ranks[0].Length;
        var middle = (solvers + 1) / 2.0;
        double SumFromMiddle(int solver) => ranks.Sum(unit => unit[solver] - middle);

        // Ties shrink the spread within units, which is all the correction that they need.
        var between = Enumerable.Range(0, solvers).Sum(solver => Math.Pow(SumFromMiddle(solver), 2));
        var within = ranks.Sum(unit => unit.Sum(rank => Math.Pow(rank - middle, 2)));
        if (between == 0)
            return new Friedman(0, 1);

        var freedom = solvers - 1;
        var chiSquared = freedom * between / within;
        return new Friedman(chiSquared, SpecialFunctions.GammaUpperRegularized(freedom / 2.0, chiSquared / 2));
    }
}
