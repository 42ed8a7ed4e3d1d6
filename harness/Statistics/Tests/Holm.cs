namespace GridMaint.Statistics.Tests;

internal static class Holm
{
    /// <summary>Holm's step-down adjustment for a family of tests, in the order given.</summary>
    public static double[] Adjust(IReadOnlyList<double> pValues)
    {
        var adjusted = new double[pValues.Count];
        var highest = 0.0;
        foreach (var (rank, index) in Enumerable.Range(0, pValues.Count).OrderBy(index => pValues[index]).Index())
            adjusted[index] = highest = Math.Max(highest, Math.Min(1, (pValues.Count - rank) * pValues[index]));
        return adjusted;
    }
}
