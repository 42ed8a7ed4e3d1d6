using GridMaint.Statistics;

namespace GridMaint.Tests.Statistics;

public class ContestTests : WithGivenCosts
{
    [SetUp]
    public void AddAYardstick() => Solvers = $"{A}, {B}, exact";

    [TestCase("a 2, b 0; 0 ties; a", "101 | 102 | 100!", "101 | 103 | 100!")]
    [TestCase("b 2, a 1; 1 ties; b", "101 | 102 | 100!", "103 | 101 | 100!", "103 | 101 | 100!", "101 | 101 | 100!")]
    [TestCase("b 1, a 2; 0 ties; ", "100 | 101 | 100!", "100 | 101 | 100!", "150 | 101 | 100!")]
    [TestCase("a 1, b 1; 0 ties; ", "100 | 109 | 100!", "102 | 101 | 100!")]
    [TestCase("a 2, b 1; 0 ties; ", "100 | 101 | 100!", "100 | 101 | 100!", "102 | 100 | 100!")]
    [TestCase("a 0, b 0; 1 ties; ", "101 | 101 | 100!")]
    [TestCase("b 1; 0 ties; ", "100* | 101 | 100!")]
    public void The_best_has_both_the_lowest_mean_gap_and_the_most_wins(string expected, params string[] rows)
    {
        var contest = new Contest(GivenBinding(rows));

        var wins = contest.ByGap.Select(standing => $"{standing.Solver.Label} {contest.WinsOf(standing)}");
        Assert.That($"{string.Join(", ", wins)}; {contest.Ties} ties; {contest.Best?.Solver.Label}", Is.EqualTo(expected));
    }

    [Test]
    public void None_is_best_if_a_test_prefers_its_rival()
    {
        // In twenty rows b and c tie under a, so that neither wins them.
        Solvers = $"{A}, {B}, {C}";

        var contest = new Contest(GivenBinding([.. Enumerable.Repeat("101 | 100 | 100", 20), "100 | 200 | 300"]));

        Assert.That((contest.ByGap[0].Solver.Label, contest.WinsOf(contest.ByGap[0]), contest.Ties), Is.EqualTo(("a", 1, 20)));
        Assert.That(contest.Best, Is.Null);
    }

    [Test]
    public void The_best_must_lead_every_rival()
    {
        Solvers = $"{A}, {B}, {C}";

        var contest = new Contest(GivenBinding("101 | 102 | 100", "101 | 102 | 100", "100 | 102 | 200"));

        Assert.That(contest.ByGap.Select(contest.WinsOf), Is.EqualTo(new[] { 1, 0, 2 }));
        Assert.That(contest.Best, Is.Null);
    }

    [Test]
    public void The_lead_that_is_tested_is_that_on_the_second()
    {
        (Solvers, Networks) = ($"{A}, {B}, {C}", "{ like: net, assets: 1, count: 7 }");

        var test = new Contest(Given([.. Enumerable.Repeat("1.5: 103 | 102 | 101", 7)])).TestOfLead;

        Assert.That(new[] { test.First.Label, test.Second.Label }, Is.EquivalentTo(new[] { "b", "c" }));
    }

    [TestCase(6, 0.03125)]
    [TestCase(5, null)]
    public void The_lead_is_tested_over_enough_distinct_networks(int networks, double? p)
    {
        Networks = $"{{ like: net, assets: 1, count: {networks} }}";

        var contest = new Contest(Given([.. Enumerable.Repeat("1.5: 101 | 102 | 100!", networks)]));

        Assert.That(contest.TestOfLead?.HolmP, Is.EqualTo(p));
    }

    [Test]
    public void The_lead_is_not_tested_over_scenarios_of_one_network()
    {
        var contest = new Contest(GivenBinding(Enumerable.Repeat("101 | 102 | 100!", 20)));

        Assert.That((contest.Best.Solver.Label, contest.TestOfLead), Is.EqualTo(("a", (object)null)));
    }

    [TestCase("net, { name: y, folder: net }", true)]
    [TestCase("net, { name: y, folder: net, layout: Y }", false)]
    public void Two_layouts_of_a_network_are_not_distinct(string networks, bool areIndependent)
    {
        Networks = networks;

        Assert.That(ScenarioSummary.AreIndependent(Given("1.5: 1 | 2 | 1!", "1.5: 1 | 2 | 1!").Rows), Is.EqualTo(areIndependent));
    }

    [Test]
    public void A_shown_interval_needs_six_units_and_does_not_go_below_zero()
    {
        string[] rows = [.. Enumerable.Repeat("100 | 110 | 100!", 5), "106 | 116 | 100!"];
        var (six, five) = (GivenBinding(rows).Standings, GivenBinding(rows[1..]).Standings);

        // Both have a standard error of 1, and t is 2.570582 for five degrees of freedom.
        var ends = six.BestFirst.Select(six.ShownInterval).SelectMany(interval => new[] { interval.Low, interval.High });
        Assert.That(ends, Is.EqualTo(new[] { 0, 3.570582, 8.429418, 13.570582 }).Within(1e-6));
        Assert.That(six.BestFirst[0].GapInterval.Low, Is.Negative);
        Assert.That(five.BestFirst.Select(five.ShownInterval), Is.All.Null);
    }
}
