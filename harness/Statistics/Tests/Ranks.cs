namespace GridMaint.Statistics.Tests;

internal static class Ranks
{
    /// <summary>
    /// The same plan summed in another order differs by far less than this fraction; two real plans by far more.
    /// </summary>
    public const double Rounding = 1e-9;

    public static bool AreTied(double cost, double other) =>
        Math.Abs(cost - other) <= Rounding * Math.Max(Math.Abs(cost), Math.Abs(other));

    /// <summary>Ranks from 1, tied values sharing their mean rank. Doubled, so that they are whole numbers.</summary>
    public static int[] Doubled(IReadOnlyList<double> values, Func<double, double, bool> areTied)
    {
        var order = Enumerable.Range(0, values.Count).OrderBy(index => values[index]).ToArray();
        var ranks = new int[values.Count];
        for (int first = 0, end; first < order.Length; first = end)
        {
            for (end = first + 1; end < order.Length && areTied(values[order[first]], values[order[end]]);)
                end++;
            foreach (var index in order.AsSpan(first..end))
                ranks[index] = first + end + 1;
        }

        return ranks;
    }

    /// <summary>Twice the smaller tail, from how many arrangements give each sum.</summary>
    public static double TwoSided(double[] waysBySum, int observed) =>
        Math.Min(1, 2 * Math.Min(waysBySum[..(observed + 1)].Sum(), waysBySum[observed..].Sum()) / waysBySum.Sum());

    /// <summary>The normal approximation, with a continuity correction of half a rank.</summary>
    public static double TwoSidedNormal(double distanceFromMean, double variance)
    {
        if (variance <= 0)
            return 1;
        var z = (Math.Abs(distanceFromMean) - 0.5) / Math.Sqrt(variance);
        return Math.Min(1, 2 * MathNet.Numerics.Distributions.Normal.CDF(0, 1, -z));
    }

    /// <summary>For each sum, how many choices among the ranks give it.</summary>
    public static double[] WaysBySum(int[] ranks)
    {
        var ways = new double[ranks.Sum() + 1];
        ways[0] = 1;
        foreach (var rank in ranks)
        {
            for (var sum = ways.Length - 1; sum >= rank; sum--)
                ways[sum] += ways[sum - rank];
        }

        return ways;
    }
}
