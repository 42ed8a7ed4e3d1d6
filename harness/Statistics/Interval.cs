using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace GridMaint.Statistics;

internal sealed record Interval(double Low, double High)
{
    /// <summary>The 95% confidence interval of a mean, by Student's t. Null for a single value.</summary>
    public static Interval? OfMean(IReadOnlyList<double> values)
    {
        if (values.Count < 2)
            return null;

        var standardError = values.StandardDeviation() / Math.Sqrt(values.Count);
        var reach = StudentT.InvCDF(location: 0, scale: 1, freedom: values.Count - 1, p: 0.975) * standardError;
        var mean = values.Average();
        return new Interval(mean - reach, mean + reach);
    }
}
