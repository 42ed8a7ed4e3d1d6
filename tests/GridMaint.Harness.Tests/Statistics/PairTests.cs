using GridMaint.Statistics.Tests;

namespace GridMaint.Tests.Statistics;

/// <summary>Five runs that all beat five others are 2 of 252 arrangements. Six rows that agree are 2 of 64 choices of sign.</summary>
public class PairTests : WithGivenCosts
{
    private const double ApartP = 2 / 252.0;

    [SetUp]
    public void RunFiveTimes() => Runs = 5;

    [Test]
    public void Every_two_heuristics_with_costs_are_tested_in_each_row_and_all_are_corrected_together()
    {
        Solvers = $"{A}, {B}, {C}, exact";

        var pairs = GivenBinding("1 | 2 | 2 | 1!", "- | 3 | 2 | 1!").Tests.Pairs;

        Assert.That(pairs.Select(pair => pair.First.Solver.Label + pair.Second.Solver.Label), Is.EqualTo(new[] { "ab", "ac", "bc", "bc" }));
        Assert.That(pairs.Select(pair => pair.HolmP), Is.EqualTo(new[] { 4 * ApartP, 4 * ApartP, 1, 4 * ApartP }).Within(1e-12));
        Assert.That(pairs.Select(pair => pair.IsSignificant), Is.EqualTo(new[] { true, true, false, true }));
        Assert.That(pairs.Select(pair => pair.Difference), Is.EqualTo(new[] { -1 / 1.5, -1 / 1.5, 0, 1 / 2.5 }).Within(1e-12));
    }

    [Test]
    public void Each_variant_and_layout_is_corrected_apart()
    {
        Solvers = $"{A}, {B}, {{ solver: agh, label: c, window: [2, 3] }}";
        Networks = "net, { name: y, folder: net, layout: Y }";

        var tests = Given("1.5: 1 | 2 | 3 | 4", "1.5: 1 | 2 | 3 | 4").Tests;

        // On each layout: a with b; a and b with each variant; and the two variants.
        Assert.That(tests.Pairs.Select(pair => pair.HolmP / ApartP), Is.EqualTo(new[] { 1, 2, 2, 2, 2, 1, 1, 2, 2, 2, 2, 1 }).Within(1e-9));
    }

    [Test]
    public void Asked_the_other_way_round_a_test_is_mirrored()
    {
        var summary = GivenBinding("1 1 1 1 3 | 2");
        var (a, b) = (summary.Manifest.Solvers[0], summary.Manifest.Solvers[1]);

        var both = summary.Tests.Between(a, b).Concat(summary.Tests.Between(b, a));

        Assert.That(
            both.Select(pair => new[] { pair.Test.Statistic, pair.Test.A12, pair.First.Mean }),
            Is.EqualTo(new[] { new[] { 5, 0.2, 1.4 }, [20, 0.8, 2] }).Within(1e-12));
    }

    [TestCase(7, "a c c")]
    [TestCase(6, "  ")]
    public void Across_rows_each_pair_gets_a_corrected_Wilcoxon_test(int rows, string favoured)
    {
        Solvers = $"{A}, {B}, {C}";

        var overall = GivenBinding(Enumerable.Repeat("2 | 3 | 1", rows)).Tests.Overall;

        Assert.That(overall.Select(test => (test.Scenarios, test.HolmP)), Is.All.EqualTo((rows, 3 * 2 / Math.Pow(2, rows))));
        Assert.That(string.Join(' ', overall.Select(test => test.Favoured?.Label)), Is.EqualTo(favoured));
        Assert.That(overall.Select(test => test.Involves(overall[0].Second)), Is.EqualTo(new[] { true, false, true }));
    }

    [Test]
    public void A_generated_network_gives_one_difference_the_mean_of_its_rows()
    {
        Networks = "{ like: net, assets: 1, count: 2 }";

        var pairs = Given("1.5: 1 | 3", "1.6: 2 | 2", "1.5: 3 | 1", "1.6: 3 | 1").Tests.Pairs;

        Assert.That(PairTest.Differences(pairs), Is.EqualTo(new[] { -0.5, 1 }));
    }

    [Test]
    public void Five_runs_can_show_a_difference_in_six_rows_but_not_in_seven()
    {
        Assert.That(GivenBinding(Enumerable.Repeat("1 | 2", 6)).Tests.LowPower, Is.Null);

        var low = GivenBinding(Enumerable.Repeat("1 | 2", 7)).Tests.LowPower;

        Assert.That(low, Is.EqualTo(new LowPower(Runs: 5, RunsNeeded: 6)));
    }

    // From scipy.stats.binomtest.
    [TestCase(0, 30, 1.862645149230957e-09)]
    [TestCase(3, 10, 0.09228515625)]
    [TestCase(10, 3, 0.09228515625)]
    [TestCase(5, 5, 1)]
    [TestCase(40, 60, 0.05688793364098089)]
    [TestCase(0, 0, 1)]
    public void The_sign_test_agrees_with_SciPy(int higher, int lower, double p)
    {
        double[] runs = [.. Enumerable.Repeat(3.0, higher), .. Enumerable.Repeat(1.0, lower), 2, 2 + 1e-12];

        var test = SignTest.Test(runs, [2]);

        Assert.That((test.Higher, test.Lower, test.Tied, test.Statistic, test.IsExact), Is.EqualTo((higher, lower, 2, higher, true)));
        Assert.That(test.P, Is.EqualTo(p).Within(1e-9).Percent);
        Assert.That(test.A12, Is.EqualTo((higher + 1.0) / runs.Length));
        Assert.That(test.Reversed(), Is.EqualTo(SignTest.Test([2], runs)));
    }

    [TestCase($"{A}, greedy", 2, "sign", 6)]
    [TestCase($"greedy, {A}", 5, "sign", 6)]
    [TestCase($"{A}, greedy", 6, "sign", null)]
    [TestCase($"{A}, {B}", 1, "mann-whitney", 4)]
    [TestCase("greedy, { solver: greedy, label: b }", 2, "sign", null)]
    public void A_solver_that_runs_once_gets_the_sign_test_and_its_own_least_number_of_runs(string solvers, int runs, string test, int? needed)
    {
        (Solvers, Runs) = (solvers, runs);

        var tests = GivenBinding("1 | 2").Tests;

        Assert.That((tests.Pairs.Single().Test.Name, tests.LowPower?.RunsNeeded), Is.EqualTo((test, needed)));
    }

    [Test]
    public void Power_is_judged_by_the_smallest_family_of_tests()
    {
        Solvers = $"{A}, {B}, {{ solver: agh, label: c, window: [2, 3] }}";

        Assert.That(GivenBinding(Enumerable.Repeat("1 | 2 | 3 | 4", 6)).Tests.LowPower, Is.Null);
    }
}
