using GridMaint.Experiments;
using GridMaint.Statistics;

namespace GridMaint.Tests.Statistics;

/// <summary>Which values a box holds. The quartiles are those of numpy.percentile.</summary>
public class BoxGroupTests : WithGivenCosts
{
    [SetUp]
    public void UseOneHeuristic() => Solvers = $"{A}, exact";

    [Test]
    public void A_box_pools_the_gaps_of_all_runs_in_its_scenarios()
    {
        Runs = 5;
        var summary = GivenBinding("101 102 103 104 120 | 100!", "200 200 201 202 202 | 200!");

        var values = ValuesOf(summary, RunMeasure.Gap);
        var box = Box.Of(values);

        double[] figures = [box.Min, box.Q1, box.Median, box.Q3, box.UpperWhisker, box.Max, Box.MeanOf(values), box.Outliers.Single()];
        Assert.That(figures, Is.EqualTo(new[] { 0, 0.625, 1, 2.75, 4, 20, 3.25, 20 }).Within(1e-9));
    }

    [Test]
    public void It_holds_costs_or_seconds_as_they_are()
    {
        var summary = GivenBinding("7 5 | 4!");

        Assert.That(ValuesOf(summary, RunMeasure.Cost), Is.EqualTo(new[] { 7, 5 }));
        Assert.That(ValuesOf(summary, RunMeasure.Seconds), Is.EqualTo(new[] { 1, 2 }));
    }

    [TestCase("{ like: net, assets: 1, count: 2 }", 3, 10)]
    [TestCase("net, { like: net, assets: 1, count: 1 }", 3, 10)]
    [TestCase("net, { name: y, folder: net }", 1, 3, 4, 4, 10, 10, 10, 10)]
    public void Among_generated_networks_each_counts_once_by_its_mean(string networks, params double[] values)
    {
        Networks = networks;

        var summary = Given("1.5: 101 103 | 100!", "1.6: 104 | 100!", "1.5: 110 | 100!", "1.6: 110 | 100!");

        Assert.That(ValuesOf(summary, RunMeasure.Gap), Is.EqualTo(values).Within(1e-9));
    }

    [Test]
    public void One_generated_network_alone_shows_its_runs()
    {
        Networks = "{ like: net, assets: 1, count: 1 }";

        Assert.That(ValuesOf(Given("1.5: 101 103 | 100!"), RunMeasure.Gap), Is.EqualTo(new[] { 1, 3 }).Within(1e-9));
    }

    [Test]
    public void A_missing_run_takes_the_whole_box_away() =>
        Assert.That(ValuesOf(GivenBinding("101 | 100!", "101 - | 100!"), RunMeasure.Gap), Is.Empty);

    [Test]
    public void A_scenario_with_no_plan_is_left_out_and_one_that_costs_nothing_has_no_gap()
    {
        var summary = Given("0.5: - | -", "1.5: 102 | 100!", "3: 1 | 0!");

        Assert.That(ValuesOf(summary, RunMeasure.Gap), Is.EqualTo(new[] { 2, 2 }).Within(1e-9));
        Assert.That(ValuesOf(summary, RunMeasure.Seconds), Has.Count.EqualTo(4));
    }

    private static List<double> ValuesOf(ExperimentSummary summary, RunMeasure measure) =>
        new BoxGroup(new(summary.Manifest.Scenarios, summary.Manifest.Solvers), measure, summary).ValuesOf(summary.Manifest.Solvers[0]);
}
