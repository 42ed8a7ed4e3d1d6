using GridMaint.Statistics.Published;

namespace GridMaint.Tests.Statistics;

public class PublishedTests : WithGivenCosts
{
    [Test]
    public void Each_published_cost_gets_a_verdict_and_each_scenario_its_worst()
    {
        Solvers = A;
        Publish("1.1,a,100,125", "1.2,a,200,100.5", "1.3,a,,100", "0.5,a,,100");

        var summary = Given("1.1: 100 150", "1.2: 100", "1.3: -", "0.5: -");

        Assert.That(summary.Comparisons.Select(cost => $"{cost.Statistic} {cost.VerdictName}"),
            Is.EqualTo(new[] { "best exact", "mean exact", "best lower", "mean close", "mean ", "mean higher" }));
        Assert.That(summary.Comparisons[2].DifferencePercent, Is.EqualTo(-50));
        Assert.That(Comparison.ByScenario(summary.Comparisons).Select(rows => (rows.Key, rows.Single().Problem.FecLimit)),
            Is.EqualTo(new[] { (Verdict.Exact, 1.1), (Verdict.Lower, 1.2), (Verdict.Higher, 0.5) }));
        Assert.That(PublishedCheck.Failures(summary), Is.EqualTo(new[] { "1 of 6 costs came out higher than published." }));
    }

    [Test]
    public void The_check_fails_on_a_misspelt_name_but_not_on_another_solvers_row()
    {
        Solvers = $"agh-plain, {B}";
        Assert.That(PublishedCheck.Failures(Given("1.5: 4 | 4")), Is.Empty);
        Publish("1.5,b,,5", "1.5,tabu-search,,5");
        Assert.That(PublishedCheck.Failures(Given("1.5: 4 | 4")), Is.Empty);

        Here.Edit("p.csv", "tabu-search", "agh-plian");

        Assert.That(PublishedCheck.Failures(Given("1.5: 4 | 4")),
            Is.EqualTo(new[] { "a misspelt name keeps 1 published row from being compared; line 3 probably means 'agh-plain'." }));
    }

    [Test]
    public void No_difference_is_measured_from_zero_and_huge_costs_are_not_cut_off()
    {
        Assert.That(Comparison.PercentFrom(0, 5), Is.Null);
        Assert.That(Comparison.Truncate(1e30, decimals: 4), Is.EqualTo(1e30));
        Assert.That(Comparison.Judge(published: 100, ours: 125, decimals: 0, tolerance: 0.25), Is.EqualTo(Verdict.Close));
    }

    [Test]
    public void Agreement_is_over_the_rows_that_need_maintenance_and_have_the_solvers_own_costs()
    {
        Solvers = $"{A}, exact";
        Publish("1.1,a,,120", "1.2,a,,160", "1.3,a,,140", "1.4,a,,100", "1.5,a,,100", "1.6,a,,0", "1.7,a,5,", "2,a,,100");

        var agreement = Given(
            "1.1: 110 | 100!", "1.2: 120 | 100!", "1.3: 150 | 120>100", "1.4: 90 | 80>0",
            "1.5: 900* | 100!", "1.6: 900 | 100!", "1.7: 900 | 100!", "2: 900 | 100!").Agreements.Single();

        // The fourth row has no bound. SciPy's pearsonr of the other gaps, 10, 20, 50 against 20, 60, 40, is 0.2402.
        double[] differences = [-100 / 12.0, -25, 100 / 14.0, -10];
        Assert.That(new[] { agreement.Rows, agreement.MeanDistancePercent, agreement.MeanDifferencePercent, agreement.GapCorrelation },
            Is.EqualTo(new[] { 4, differences.Average(Math.Abs), differences.Average(), 0.2401922307 }).Within(1e-9));
    }

    [TestCase("110 | 100!", "120 | 100!", "130 | -")]
    [TestCase("110 | 100!", "110 | 100!", "110 | 100!")]
    public void Two_gaps_or_equal_ones_have_no_correlation(params string[] rows)
    {
        Solvers = $"{A}, exact";
        Publish("1.01,a,,120", "1.02,a,,160", "1.03,a,,140");

        Assert.That(GivenBinding(rows).Agreements.Single().GapCorrelation, Is.Null);
    }

    [Test]
    public void Each_solver_with_a_published_mean_has_its_own_agreement()
    {
        Publish("1.5,a,,100", "1.5,b,,200");

        Assert.That(Given("1.5: 150 | 150").Agreements.Select(each => each.MeanDifferencePercent), Is.EqualTo(new[] { 50, -25 }));
    }

    // The first row always agrees with the published means, in which a wins.
    [TestCase("1 | 2 | 3", ExpectedResult = "2 of 2, 0 tied")]
    [TestCase("2 | 1 | 3", ExpectedResult = "1 of 2, 0 tied")]
    [TestCase("2 | 2.0000000001 | 3", ExpectedResult = "1 of 2, 1 tied")]
    [TestCase("3 | 2 | 2", ExpectedResult = "1 of 2, 0 tied")]
    [TestCase("1* | 2 | 3", ExpectedResult = "1 of 1, 0 tied")]
    [TestCase("1 | 2 2* | 3", ExpectedResult = "1 of 1, 0 tied")]
    [TestCase("1 | - | 3", ExpectedResult = "1 of 1, 0 tied")]
    public string A_row_counts_toward_the_winners_only_if_every_rival_has_its_own_costs(string secondRow)
    {
        Solvers = $"{A}, {B}, {C}";
        Publish("1.01,a,,1", "1.01,b,,2", "1.02,a,,1", "1.02,b,,2", "1.02,c,,3");

        var winners = WinnerCount.Of(GivenBinding("1 | 2 | 0.5", secondRow).Rows, CostStatistic.Mean);

        return $"{winners.Same} of {winners.Rows}, {winners.Tied} tied";
    }

    [Test]
    public void Winners_by_best_cost_may_differ_from_those_by_mean()
    {
        Publish("1.5,a,1,2", "1.5,b,2,3");

        var rows = Given("1.5: 1 9 | 2").Rows;

        Assert.That(CostStatistic.Both.Select(statistic => WinnerCount.Of(rows, statistic).Same), Is.EqualTo(new[] { 1, 0 }));
    }

    [TestCase(B, "1 | 2", "1.5,b,,1", TestName = "A_published_tie_has_no_winner")]
    [TestCase(B, "1 | 2", "1.5,b,1,", TestName = "A_published_mean_alone_has_no_winner")]
    [TestCase("{ solver: agh, label: b, window: [2, 3] }", "1 | 2 | 3", "1.5,b,,2", TestName = "A_sweep_has_no_winner")]
    public void No_winner(string second, string costs, string published)
    {
        Solvers = $"{A}, {second}";
        Publish("1.5,a,,1", published);

        Assert.That(WinnerCount.Of(Given($"1.5: {costs}").Rows, CostStatistic.Mean), Is.Null);
    }
}
