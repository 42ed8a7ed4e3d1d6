using MathNet.Numerics;

namespace GridMaint.Statistics.Tests;

/// <summary>The Mann-Whitney test.</summary>
/// <param name="U">Pairs of runs in which the first sample costs more, ties counting half.</param>
/// <param name="Pairs">Of a run of each.</param>
/// <param name="P">Two-sided.</param>
/// <param name="IsExact">Whether P comes from counting all arrangements.</param>
internal sealed record MannWhitney(double U, double Pairs, double P, bool IsExact) : RunTest(P, U / Pairs, IsExact)
{
    private const int LargestExact = 60;

    public override string Name => "mann-whitney";

    public override double Statistic => U;

    public static MannWhitney Test(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var ranks = Ranks.Doubled([.. first, .. second], Ranks.AreTied);
        double n = first.Count, m = second.Count, all = n + m;
        var doubledSum = ranks.Take(first.Count).Sum(rank => (long)rank);
        var u = (doubledSum / 2.0) - (n * (n + 1) / 2);
        var isExact = ranks.Length <= LargestExact;

        // Both ways use the ranks as they are, which is what makes them right under ties.
        var variance = n * m / (all * (all - 1)) * ranks.Sum(rank => Math.Pow((rank - all - 1) / 2, 2));
        var p = isExact
            ? Ranks.TwoSided(WaysBySum(ranks, first.Count), (int)doubledSum)
            : Ranks.TwoSidedNormal(u - (n * m / 2), variance);
        return new MannWhitney(u, n * m, p, isExact);
    }

    public override RunTest Reversed() => new MannWhitney(Pairs - U, Pairs, P, IsExact);

    public override double SmallestP(int runs) =>
        Math.Min(1, 2 * Math.Exp(-SpecialFunctions.BinomialLn(2 * runs, runs)));

    private static double[] WaysBySum(int[] ranks, int drawn)
    {
        var ways = Enumerable.Range(0, drawn + 1).Select(_ => new double[ranks.Sum() + 1]).ToArray();
        ways[0][0] = 1;
        var reach = 0;
        foreach (var rank in ranks)
        {
            for (var count = drawn; count > 0; count--)
            {
                for (var sum = 0; sum <= reach; sum++)
                    ways[count][sum + rank] += ways[count - 1][sum];
            }

            reach += rank;
        }

        return ways[drawn];
    }
}
