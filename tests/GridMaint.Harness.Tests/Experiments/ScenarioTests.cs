using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Solvers;

namespace GridMaint.Tests.Experiment;

/// <summary>On <see cref="Handmade.OneLine"/>, FEC is 2, 4 and 8 without maintenance, and 1 at the lowest.</summary>
public class ScenarioTests
{
    private static readonly NamedNetwork Line = Handmade.OneLine.Named();

    [Test]
    public void Each_axis_sets_its_part_of_the_problem()
    {
        var scenario = Line.At(0.4, ("horizon", 2), ("interest_rate", 0.25));

        Assert.That(scenario.Problem.FecLimits, Is.EqualTo(new[] { 0.4, 0.4 }));
        Assert.That((scenario.Horizon, scenario.Problem.InterestRate), Is.EqualTo((2, 0.25)));
        Assert.That(Line.At(new YearlyLimits([4, 2, 3])).Problem.FecLimits, Is.EqualTo(new[] { 4, 2, 3 }));
    }

    // Both assets are serviced for 3, which halves their rates: the type's of 4, and an own rate of 2. A failure costs 5.
    [TestCase("failure_cost_factor", 1, 6 + (3 * 5), 3.5)]
    [TestCase("failure_cost_factor", 2, 6 + (3 * 10), 3.5)]
    [TestCase("maintenance_cost_factor", 2, 12 + (3 * 5), 3.5)]
    [TestCase("failure_rate_factor", 2, 6 + (6 * 5), 7)]
    public void A_factor_scales_every_number_of_its_kind(string key, double factor, double cost, double fec)
    {
        var network = new Network(
            [new("line", CorrectiveCost: 5, FailureRate: 4, [new("none", 0, 1), new("service", 3, 0.5)])],
            [new("trunk", null, 1, BaseFailureRate: 0.5)],
            [new("usual", "trunk", "line"), new("own", "trunk", "line", FailureRate: 2)]);

        var problem = network.Named().At(9, ("horizon", 1), (key, factor)).Problem;

        var evaluation = problem.Evaluate(new Plan(2, 1) { [0, 1] = 1, [1, 1] = 1 });
        Assert.That((evaluation.Cost, evaluation.MaxFec), Is.EqualTo((cost, fec)));
    }

    [TestCase(0, 1, ExpectedResult = 1)]
    [TestCase(0.5, 1, ExpectedResult = 4.5)]
    [TestCase(1, 1, ExpectedResult = 8)]
    [TestCase(0.5, 2, ExpectedResult = 9)]
    public double Slack_runs_from_the_lowest_fec_to_that_of_no_maintenance_after_any_factor(double slack, double factor) =>
        Line.At(new SlackLimit(slack), ("failure_rate_factor", factor)).Problem.FecLimit;

    // Year 0 has 2 × 1 + 3 / 4 from the assets and 2 / 4 from the base rate. The lines then double, or are held.
    [TestCase(0, ExpectedResult = 3 * (2.75 + 0.5))]
    [TestCase(1, ExpectedResult = 3 * ((8 * 2.75) + 0.5))]
    public double Slack_counts_quantities_own_rates_base_rates_and_customers(double slack)
    {
        var network = new Network(
            [Handmade.OneLine.Types[0] with { Per = "km" }],
            [new("trunk", null, 3, 0), new("end", "trunk", 1, BaseFailureRate: 2)],
            [new("long", "trunk", "line") { Quantity = 2 }, new("far", "end", "line", FailureRate: 3)]);

        return network.Named().At(new SlackLimit(slack), ("failure_rate_factor", 3)).Problem.FecLimit;
    }

    [TestCase(7.9, ExpectedResult = true)]
    [TestCase(8, ExpectedResult = false)]
    public bool A_limit_binds_if_no_maintenance_would_pass_it(double limit) => Line.At(limit).IsBinding;

    [Test]
    public void Todays_fec_is_that_before_any_ageing() => Assert.That(NoMaintenance.FecToday(Handmade.OneLine), Is.EqualTo(1));

    [Test]
    public void The_worst_served_customers_also_have_the_failures_upstream()
    {
        var network = new Network(Handmade.OneLine.Types, [new("trunk", null, 9, 0), new("end", "trunk", 1, 0.5)], Handmade.OneLine.Assets);

        Assert.That(WorstServed.FecByYear(network, new Plan(1, 1)), Is.EqualTo(new[] { 1.5, 2.5 }));
    }

    // Seeds and store keys are made of these spellings.
    [Test]
    public void Its_identity_has_a_line_for_each_axis_off_its_default()
    {
        Assert.That(Line.At(0.4, ("failure_rate_factor", 1)).Id, Is.EqualTo(new ScenarioId("NET", "3\n0.4\n1")));
        Assert.That(Line.At(0.4, ("failure_rate_factor", 1.5)).Id.Point, Is.EqualTo("3\n0.4\n1\nfailure_rate_factor=1.5"));
        Assert.That(Line.At(new YearlyLimits([4, 2.5, 4])).Id.Point, Is.EqualTo("3\n4 2.5 4\n1"));
        Assert.That(Line.At(new YearlyLimits([4, 4, 4])).Id.Point, Is.EqualTo("3\n4\n1"));
        Assert.That(Line.At(new SlackLimit(0.5)).Id.Point, Is.EqualTo("3\n4.5\n1"));
        Assert.That(ScenarioId.Of("net", new Dictionary<Axis, AxisValue> { [Axes.Horizon] = new(3) }).Point, Is.EqualTo("3"));
    }

    [Test]
    public void As_written_a_slack_is_the_same_on_every_network() =>
        Assert.That(Line.At(new SlackLimit(0.5)).WrittenPoint, Does.StartWith("3\nslack 0.5\n1\n"));

    [Test]
    public void Its_name_leaves_out_defaults()
    {
        Assert.That(Line.At(0.4).ToString(), Is.EqualTo("net, HP 3, FEC 0.40, 100%"));
        Assert.That(Line.At(0.4, ("failure_cost_factor", 2), ("maintenance_cost_factor", 3), ("failure_rate_factor", 0.5)).ToString(),
            Does.EndWith("100%, Failure cost × 2, Maintenance cost × 3, Failure rate × 0.5"));
    }

    [Test]
    public void It_needs_every_axis_that_has_no_default() => Assert.That(
        () => new Scenario(Line, new Dictionary<Axis, AxisValue>(), Discounting.StartOfYear),
        Throws.ArgumentException.With.Message.Contains("needs its horizon"));

    [TestCase(Discounting.StartOfYear, ExpectedResult = "start-of-year")]
    [TestCase(Discounting.EndOfYear, ExpectedResult = "end-of-year")]
    public string Discounting_is_spelt_as_in_store_keys(Discounting discounting) => Discountings.NameOf(discounting);

    [TestCase(new[] { 2, 4, 8.0 }, ExpectedResult = null)]
    [TestCase(new[] { 2, 3.9, 7 }, ExpectedResult = "FEC 4 in year 2, over the limit of 3.9")]
    public string? An_excess_is_the_first_year_over_the_limit(double[] limits)
    {
        var problem = Line.At(new YearlyLimits(limits)).Problem;

        return Excess.Of(problem, NoMaintenance.Of(problem))?.ToString();
    }

    [TestCase(new[] { 1, 1, 1.0 }, ExpectedResult = null)]
    [TestCase(new[] { 0.5, 0.5, 0.5 }, ExpectedResult = "no plan keeps FEC within 0.5; the lowest reachable FEC is 1")]
    [TestCase(new[] { 4, 0.5, 0.25 }, ExpectedResult = "no plan keeps FEC within 0.5 in year 2; the lowest reachable FEC in that year is 1")]
    public string? A_shortfall_names_the_limit_that_no_plan_keeps(double[] limits) =>
        Shortfall.Of(Line.At(new YearlyLimits(limits)).Problem)?.ToString();

    [TestCase(0.1234561, ExpectedResult = 0.123457)]
    [TestCase(0.123456 + 4e-10, ExpectedResult = 0.123456)]
    [TestCase(0.123456 + 6e-10, ExpectedResult = 0.123457)]
    [TestCase(0, ExpectedResult = 0)]
    public double The_lowest_fec_is_rounded_up_unless_only_rounding_error_is_over(double fec) => Shortfall.RoundUp(fec);
}
