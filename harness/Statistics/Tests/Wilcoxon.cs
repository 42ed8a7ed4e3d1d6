namespace GridMaint.Statistics.Tests;

/// <summary>The two-sided Wilcoxon signed-rank test. Zero differences are dropped.</summary>
/// <param name="Count">Differences that are not zero.</param>
/// <param name="PositiveRankSum">W+.</param>
/// <param name="P">Two-sided.</param>
/// <param name="IsExact">Whether P comes from counting all choices of sign.</param>
internal sealed record Wilcoxon(int Count, double PositiveRankSum, double P, bool IsExact)
{
    private const int LargestExact = 60;

    /// <summary>The p-value if every difference had the same sign.</summary>
    public double SmallestP => Math.Min(1, Math.Pow(2, 1 - Count));

    /// <summary>Whether the negative differences outweigh the positive ones.</summary>
    public bool LeansNegative => PositiveRankSum < Count * (Count + 1.0) / 4;

    /// <summary>Tests relative differences, so those within rounding of zero or of each other are ties.</summary>
    public static Wilcoxon Test(IEnumerable<double> differences)
    {
        var kept = differences.Where(difference => Math.Abs(difference) > Ranks.Rounding).ToArray();
        var ranks = Ranks.Doubled([.. kept.Select(Math.Abs)], (a, b) => Math.Abs(a - b) <= Ranks.Rounding);
        var doubledSum = ranks.Where((_, index) => kept[index] > 0).Sum(rank => (long)rank);
        var isExact = kept.Length <= LargestExact;
        var meanSum = kept.Length * (kept.Length + 1.0) / 4;
        var variance = ranks.Sum(rank => (double)rank * rank) / 16;
        var p = isExact
            ? Ranks.TwoSided(Ranks.WaysBySum(ranks), (int)doubledSum)
            : Ranks.TwoSidedNormal((doubledSum / 2.0) - meanSum, variance);
        return new Wilcoxon(kept.Length, doubledSum / 2.0, p, isExact);
    }
}
