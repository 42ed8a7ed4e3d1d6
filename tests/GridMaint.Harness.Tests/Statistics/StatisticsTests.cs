using GridMaint.Statistics;
using GridMaint.Statistics.Published;
using GridMaint.Statistics.Tests;

namespace GridMaint.Tests.Statistics;

/// <summary>Expected values are from SciPy 1.10.1: mannwhitneyu, wilcoxon, and permutation_test where there are ties.</summary>
public class StatisticsTests
{
    [TestCase(new[] { 1.0, 2, 3, 4, 5 }, new[] { 6.0, 7, 8, 9, 10 }, 0, 0.007936507936507936)]
    [TestCase(new[] { 1.0, 4, 6, 9, 12 }, new[] { 2.0, 3, 5, 7, 8 }, 15, 0.6904761904761905)]
    [TestCase(new[] { 19.0, 22, 16, 29, 24 }, new[] { 20.0, 11, 17, 12 }, 17, 0.1111111111111111)]
    [TestCase(new[] { 1.0, 1, 1, 2, 2 }, new[] { 1.0, 2, 3, 3, 3 }, 4.5, 0.14285714285714285)]
    [TestCase(new[] { 5.0, 5, 5, 5, 5 }, new[] { 5.0, 5, 6, 6, 7 }, 5, 0.16666666666666666)]
    [TestCase(new[] { 1.0, 2, 2, 4 }, new[] { 2.0, 3, 4, 4, 5, 5, 6 }, 4, 0.08484848484848485)]
    public void Mann_Whitney_is_exact_for_small_samples_with_or_without_ties(double[] first, double[] second, double u, double p)
    {
        var test = MannWhitney.Test(first, second);

        Assert.That(new[] { test.U, test.P }, Is.EqualTo(new[] { u, p }).Within(1e-12));
        Assert.That(test.A12, Is.EqualTo(first.SelectMany(a => second.Select(b => a > b ? 1 : a == b ? 0.5 : 0)).Average()).Within(1e-12));
    }

    [Test]
    public void Mann_Whitney_corrects_large_samples_for_ties_and_continuity()
    {
        var test = MannWhitney.Test([.. Enumerable.Range(0, 40).Select(i => i * 7.0 % 11)], [.. Enumerable.Range(0, 35).Select(i => (i * 5.0 % 13) + 1)]);

        Assert.That(new[] { test.U, test.P }, Is.EqualTo(new[] { 509.5, 0.04296053465030718 }).Within(1e-12));
    }

    [TestCase(30, 0.06539911471328003, true)]
    [TestCase(31, 0.0441713449084426, false)]
    public void Mann_Whitney_is_exact_up_to_sixty_runs(int others, double p, bool isExact)
    {
        var test = MannWhitney.Test([.. Enumerable.Range(0, 30).Select(i => 2.0 * i)], [.. Enumerable.Range(0, others).Select(i => (2.0 * i) + 9)]);

        Assert.That((test.P, test.IsExact), Is.EqualTo((p, isExact)).Within(1e-12));
    }

    [TestCase(60, 0.016137123087551525, true)]
    [TestCase(61, 0.03470909538176056, false)]
    public void Wilcoxon_is_exact_up_to_sixty_differences(int count, double p, bool isExact)
    {
        var test = Wilcoxon.Test(Enumerable.Range(1, count).Select(size => size % 3 == 1 ? -1.0 * size : size));

        Assert.That((test.P, test.IsExact), Is.EqualTo((p, isExact)).Within(1e-12));
    }

    [TestCase(new[] { -3.0, 1, 2 }, false, 2 / 8.0)]
    [TestCase(new[] { -3.0, -1, 2 }, true, 2 / 8.0)]
    [TestCase(new[] { -4.0, -2, 1, 3 }, true, 2 / 16.0)]
    [TestCase(new double[0], false, 1)]
    public void Wilcoxon_leans_to_the_side_with_the_larger_rank_sum(double[] differences, bool leansNegative, double smallestP) =>
        Assert.That(Wilcoxon.Test(differences), Has.Property("LeansNegative").EqualTo(leansNegative).And.Property("SmallestP").EqualTo(smallestP));

    [Test]
    public void Zero_ties_with_zero_and_a_billionth_is_the_limit_of_a_tie()
    {
        Assert.That(new[] { Ranks.AreTied(0, 0), Ranks.AreTied(1000, 1000 + 9e-7), Ranks.AreTied(1000, 1000 + 2e-6) }, Is.EqualTo(new[] { true, true, false }));
        Assert.That(Ranks.TwoSidedNormal(distanceFromMean: 3, variance: 0), Is.EqualTo(1));
    }

    [Test]
    public void Costs_that_differ_only_by_rounding_tie()
    {
        Assert.That(MannWhitney.Test([0.3, 0.3, 0.3, 0.3, 0.3], [.. Enumerable.Repeat(0.1 + 0.2, 5)]), Is.EqualTo(new MannWhitney(12.5, 25, 1, true)));
        Assert.That(Wilcoxon.Test(Enumerable.Repeat(1e-16, 10)), Is.EqualTo(new Wilcoxon(0, 0, 1, IsExact: true)));
    }

    [TestCase(new[] { 6.0, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75 }, 96, 0.041259765625)]
    [TestCase(new[] { 0, 1.0, 2, 3, 4, 5, 0 }, 15, 0.0625)]
    [TestCase(new[] { 1.0, 1, -1, 2, 2, 3, -3, 4, 5 }, 36.5, 0.12109375)]
    public void Wilcoxon_is_exact_for_few_scenarios_and_drops_zeros(double[] differences, double positiveRankSum, double p)
    {
        var test = Wilcoxon.Test(differences);

        Assert.That(new[] { test.PositiveRankSum, test.P }, Is.EqualTo(new[] { positiveRankSum, p }).Within(1e-12));
    }

    [Test]
    public void Wilcoxon_corrects_many_scenarios_for_ties_and_continuity()
    {
        var test = Wilcoxon.Test(Enumerable.Range(0, 90).Select(i => (i * 7.0 % 19) - 7));

        Assert.That(new[] { test.PositiveRankSum, test.P }, Is.EqualTo(new[] { 2540.5, 0.0017724468009815899 }).Within(1e-12));
    }

    [Test]
    public void Holm_multiplies_by_the_tests_left_and_never_lets_a_larger_p_overtake() =>
        Assert.That(Holm.Adjust([0.04, 0.01, 0.9, 0.011, 0.6]), Is.EqualTo(new[] { 0.12, 0.05, 1, 0.05, 1 }).Within(1e-12));

    [Test]
    public void Whiskers_stop_at_the_last_run_within_one_and_a_half_IQR() =>
        Assert.That(
            FiguresOf([40, 1, 2, 4, 7, 8, 9, 10]),
            Is.EqualTo(new[] { 1, 1, 3.5, 7.5, 9.25, 10, 40, 1 }));

    // The quartiles are 10 and 12, so the whiskers may reach 7 and 15.
    [TestCase(7, 15, 7, 15, 0)]
    [TestCase(7 - 1e-9, 15 + 1e-9, 7 - 1e-9, 15 + 1e-9, 0)]
    [TestCase(6.9, 15.1, 10, 12, 2)]
    public void A_run_at_the_whiskers_reach_or_within_rounding_of_it_is_no_outlier(double min, double max, double lower, double upper, int outliers) =>
        Assert.That(FiguresOf([min, 10, 11, 12, max]), Is.EqualTo(new[] { min, lower, 10, 11, 12, upper, max, outliers }));

    [Test]
    public void A_whisker_never_ends_inside_the_box()
    {
        Assert.That(FiguresOf([0, 0, 0, 100]), Is.EqualTo(new[] { 0, 0, 0, 0, 25, 25, 100, 1 }));
        Assert.That(Box.Of([0, 100, 100, 100]).LowerWhisker, Is.EqualTo(75));
        Assert.That(Box.Of([0, 0]).Outliers, Is.Empty);
    }

    [TestCase(6.9220, 6.922098, "Exact")]
    [TestCase(0.2900, 0.29, "Exact")]
    [TestCase(6.9221, 6.922098, "Close")]
    [TestCase(100, 100.99, "Close")]
    [TestCase(100, 101.01, "Higher")]
    [TestCase(100, 98.99, "Lower")]
    public void A_verdict_truncates_as_the_paper_does(double published, double ours, string verdict) =>
        Assert.That(Comparison.Judge(published, ours, decimals: 4, tolerance: 0.01).ToString(), Is.EqualTo(verdict));

    /// <summary>From the lowest value to the highest, and then the number of outliers.</summary>
    private static double[] FiguresOf(double[] values)
    {
        var box = Box.Of(values);
        return [box.Min, box.LowerWhisker, box.Q1, box.Median, box.Q3, box.UpperWhisker, box.Max, box.Outliers.Count];
    }
}
