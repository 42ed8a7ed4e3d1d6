using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using GridMaint.Tests.Statistics;

namespace GridMaint.Tests.Reporting;

/// <summary>Which test a claim cites, for costs that are given by hand.</summary>
public class ClaimEvidenceTests : WithGivenCosts
{
    private const string Shared = " Its scenarios share networks, so the finding only sums up this grid.";
    private const string SweptA = "{ solver: agh, label: a, window: [2, 3] }";

    [SetUp]
    public void ClaimThatAIsBetter() => OtherKeys = "claims: { text: Mine., better: a, than: b }\n";

    [TestCase(B, 30, "supported: After Holm's correction, the Mann-Whitney test of the runs favours a in 1 of the scenarios, and b in 0.")]
    [TestCase("{ solver: greedy, label: b }", 30, "supported: After Holm's correction, the sign test of the runs favours a in 1 of the scenarios, and b in 0.")]
    [TestCase("{ solver: greedy, label: b }", 5, "inconclusive: The runs of no single scenario decide it.")]
    public void In_one_scenario_the_test_of_the_runs_decides(string rival, int runs, string evidence)
    {
        (Solvers, Runs) = ($"{A}, {rival}", runs);

        Assert.That(Tested(GivenBinding("1 | 2")), Does.StartWith(evidence).And.Not.Contain("Wilcoxon").And.Not.Contain("share"));
    }

    [TestCase("1 | 2", "supported: Wilcoxon's test of the means favours a.")]
    [TestCase("2 | 1", "contradicted: Wilcoxon's test of the means favours b.")]
    [TestCase("1 | 1", "inconclusive: There is no difference to test.")]
    public void On_one_network_the_test_of_the_means_is_named_with_no_p_value(string row, string evidence) =>
        Assert.That(Tested(GivenBinding(Enumerable.Repeat(row, 6))), Is.EqualTo(evidence + Shared));

    [TestCase(6, 0, "supported: Wilcoxon's test of the means favours a (p = 0.031).")]
    [TestCase(5, 1, "inconclusive: Wilcoxon's test of the means does not decide it (p = 0.22). The runs of no single scenario decide it.")]
    [TestCase(5, 0, "inconclusive: The means differ in too few cases for Wilcoxon's test. The runs of no single scenario decide it.")]
    public void Over_distinct_networks_it_has_its_p_value(int wins, int losses, string evidence)
    {
        Networks = $"{{ like: net, assets: 1, count: {wins + losses} }}";

        Assert.That(Tested(Given([.. Enumerable.Repeat("1.5: 1 | 2", wins), .. Enumerable.Repeat("1.5: 2 | 1", losses)])), Is.EqualTo(evidence));
    }

    [Test]
    public void A_tie_that_fails_cites_the_test_that_refuted_it()
    {
        (OtherKeys, Runs) = ("claims: { text: Mine., tie: [a, b] }", 6);

        Assert.That(Tested(GivenBinding(Enumerable.Repeat("1 | 2", 6))), Does.StartWith("contradicted: Wilcoxon's test of the means favours a."));
        Assert.That(Tested(GivenBinding("1 | 1", "2 | 1")), Does.Contain("favours a in 0 of the scenarios, and b in 1. The weakest of these has p = 0.0043."));
    }

    [Test]
    public void An_inconclusive_claim_gives_its_reason()
    {
        Assert.That(Tested(GivenBinding("1 | 2", "- | 2")), Is.EqualTo("inconclusive: It cannot be tested where runs are missing or failed."));
        Assert.That(Tested(Given("0.5: - | -")), Does.EndWith("its scenarios have no feasible plan."));
        Assert.That(Tested(GivenBinding("1* | 2")), Does.EndWith("found no plan of its own (†)."));
        Assert.That(
            Tested(GivenBinding([.. Enumerable.Repeat("1 | 2", 6), .. Enumerable.Repeat("1 | 1", 7)])),
            Does.Contain("The tests favour a, but the claim also needs it to have the lower mean in most scenarios."));
    }

    [TestCase("a has the lower mean in 2 of 3 scenarios, and b in 1.", "1 | 2", "1 | 2", "2 | 1")]
    [TestCase("a has the lower mean in 1 of 3 scenarios, and b in 0. They tie in 2.", "1 | 2", "1 | 1", "1 | 1")]
    [TestCase("Over 2 scenarios, the means always tie.", "1 | 1", "2 | 2")]
    [TestCase("", "- | 1")]
    public void What_anyone_can_count_comes_first(string counts, params string[] rows) =>
        Assert.That(Seen(GivenBinding(rows)), Is.EqualTo(counts));

    [TestCase(1, "In the published table they always tie, over 1 scenario.")]
    [TestCase(2, "The published table has a lower in 1 of 1 scenario, and b in 0.")]
    public void The_published_counts_follow_ours(int meanOfB, string counts)
    {
        Publish("1.01,a,1,1", $"1.01,b,1,{meanOfB}");

        Assert.That(Seen(GivenBinding("1 | 1")), Is.EqualTo($"Over 1 scenario, the means always tie. {counts}"));
    }

    [TestCase("better: a, than: b", " In 2 of the ties both reach the optimum, which says nothing for or against the claim.")]
    [TestCase("tie: [a, b]", "")]
    public void Ties_at_the_optimum_are_counted_over_all_readings_unless_a_tie_is_claimed(string claim, string sentence)
    {
        (Solvers, OtherKeys) = ($"{SweptA}, {B}, exact", $"claims: {{ text: Mine., {claim} }}");

        Assert.That(Seen(GivenBinding("1 | 1 | 1 | 1!")), Is.EqualTo(
            $"Over 2 comparisons (each scenario under each reading), the means always tie.{sentence}"));
    }

    [TestCase(
        "1 | 3 | 2",
        "inconclusive: Supported under 1 of 2 readings, and contradicted under 1. That decides nothing, since a finding needs most readings "
        + "for it and none against. The choice that matters most is a window. With window=2: supported under 1 of 1, contradicted under 0. "
        + "With window=3: supported under 0 of 1, contradicted under 1." + Shared)]
    [TestCase("1 | 1 | 2", "supported: Supported under 2 of 2 readings, and contradicted under 0. No single choice changes that." + Shared)]
    [TestCase("2 | 2 | 2", "inconclusive: Supported under 0 of 2 readings, and contradicted under 0. No single choice changes that." + Shared)]
    public void Many_readings_are_counted_with_the_choice_that_matters_most(string row, string evidence)
    {
        Solvers = $"{SweptA}, {B}";

        Assert.That(Tested(GivenBinding(Enumerable.Repeat(row, 6))), Is.EqualTo(evidence));
    }

    [Test]
    public void A_reading_that_cannot_be_tested_gives_its_reason_in_place_of_the_scope()
    {
        Solvers = $"{SweptA}, {B}";

        Assert.That(Tested(GivenBinding("1 | - | 2", "1 | 1 | 2")), Does.EndWith("It cannot be tested where runs are missing or failed."));
    }

    [Test]
    public void Shared_networks_are_named_if_any_reading_has_them()
    {
        Networks = "net, { name: y, folder: net, layout: Y }";
        OtherKeys += "exclude: { network: y, fec_limit: 1.6 }";

        Assert.That(Tested(Given("1.5: 1 | 2", "1.6: 1 | 2", "1.5: 1 | 2")), Does.EndWith(Shared));
    }

    [Test]
    public void Of_several_significant_scenarios_the_largest_p_is_given()
    {
        // Nine runs are lower, and then seven with two ties: the sign test gives 2/512, which Holm doubles, and 2/128.
        (Solvers, Runs) = ($"{A}, {{ solver: greedy, label: b }}", 9);

        Assert.That(Tested(GivenBinding("1 | 2", "2 2 1 | 2")), Does.Contain("The weakest of these has p = 0.016."));
    }

    [Test]
    public void The_table_of_claims_counts_wins_in_the_order_of_the_solvers()
    {
        OtherKeys = "claims: [{ text: One., better: a, than: b }, { text: Two., better: b, than: a }]\n";
        Publish("1.01,a,1,3", "1.01,b,2,2", "1.02,a,1,3", "1.02,b,2,2");

        var table = new ClaimsTable(GivenBinding("1 | 2", "2 4 | 1 9"), Wording.English).Build();

        Assert.That(table.Groups.Select(group => group.Title), Is.EqualTo(new[] { "", "Wins by mean", "Wins by best" }));
        Assert.That(table.Note, Is.EqualTo("Wins are a : b. A finding rests on the mean costs, and not on the best."));
        Assert.That(table.Columns.Select(column => column.Cells[0].Text), Is.EqualTo(new[] { "One.", "inconclusive", "2 : 0", "0 : 2", "1 : 1", "2 : 0" }));
        Assert.That(table.Columns.Select(column => column.Cells[1].Text), Is.EqualTo(new[] { "Two.", "inconclusive", "2 : 0", "0 : 2", "1 : 1", "2 : 0" }));
    }

    [Test]
    public void Published_counts_never_stand_without_ours()
    {
        Solvers = $"{SweptA}, {B}";
        Publish("1.01,a,1,1", "1.01,b,2,2");

        var table = new ClaimsTable(GivenBinding("1 | 1 | 2"), Wording.English).Build();

        Assert.That(table.Columns.Select(column => column.Header), Is.EqualTo(new[] { "Claim", "Finding", "for : against" }));
    }

    [Test]
    public void The_page_has_the_counts_by_best_cost_too()
    {
        Publish("1.01,a,3,3", "1.01,b,2,4");

        Assert.That(new ClaimEvidence(GivenBinding("1 9 | 2").Claims[0], Wording.English).SeenByBest, Is.EqualTo(
            "a has the lower best cost in 1 of 1 scenario, and b in 0. The published table has a lower in 0 of 1 scenario, and b in 1."));
    }

    private static string Seen(ExperimentSummary summary) => new ClaimEvidence(summary.Claims[0], Wording.English).SeenByMean;

    private static string Tested(ExperimentSummary summary) =>
        $"{summary.Claims[0].OutcomeName}: {new ClaimEvidence(summary.Claims[0], Wording.English).Tested}";
}
