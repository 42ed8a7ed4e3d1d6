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

    [Test]
    public void The_table_of_claims_counts_wins_in_the_order_of_the_solvers()
    {
        OtherKeys = "claims: [{ text: One., better: a, than: b }, { text: Two., better: b, than: a }]\n";
        Publish("1.01,a,2,2", "1.01,b,1,1");

        var table = new ClaimsTable(GivenBinding("1 | 2", "1 | 2", "2 | 1"), Wording.English).Build();

        Assert.That(table.Groups[1].Title, Is.EqualTo("Wins, a : b"));
        Assert.That(table.Columns.Select(column => column.Cells[1].Text), Is.EqualTo(new[] { "Two.", "inconclusive", "2 : 1", "0 : 1" }));
        Assert.That(table.Columns.Select(column => column.Cells[0].Text), Is.EqualTo(new[] { "One.", "inconclusive", "2 : 1", "0 : 1" }));
    }

    private static string Tested(ExperimentSummary summary) =>
        $"{summary.Claims[0].OutcomeName}: {new ClaimEvidence(summary.Claims[0], Wording.English).Tested}";
}
