using GridMaint.Statistics.Tests;
using MathNet.Numerics.Statistics;

namespace GridMaint.Statistics;

/// <summary>The numbers behind one box. Whiskers end at the last runs within 1.5 IQR of the box.</summary>
internal sealed record Box(
    double Min, double LowerWhisker, double Q1, double Median, double Q3, double UpperWhisker, double Max)
{
    /// <summary>The values beyond the whiskers, the lowest first.</summary>
    public required IReadOnlyList<double> Outliers { get; init; }

    /// <summary>Rounding could otherwise put the mean of equal values under their lowest.</summary>
    public static double MeanOf(IReadOnlyList<double> values) =>
        Math.Clamp(values.Average(), values.Min(), values.Max());

    /// <summary>
    /// Quartiles interpolate linearly between runs: Hyndman and Fan's type 7, the default of R, NumPy and Excel.
    /// </summary>
    public static Box Of(IReadOnlyList<double> costs)
    {
        var sorted = costs.Order().ToArray();
        double Quantile(double share) => SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);
        var q1 = Quantile(0.25);
        var q3 = Quantile(0.75);
        var reach = (1.5 * (q3 - q1)) + (Ranks.Rounding * Math.Abs(q3));
        var isInside = sorted.ToLookup(cost => cost >= q1 - reach && cost <= q3 + reach);
        return new Box(
            Min: sorted[0],
            LowerWhisker: Math.Min(isInside[true].First(), q1),
            Q1: q1,
            Median: Quantile(0.5),
            Q3: q3,
            UpperWhisker: Math.Max(isInside[true].Last(), q3),
            Max: sorted[^1])
        {
            Outliers = [.. isInside[false]],
        };
    }
}
