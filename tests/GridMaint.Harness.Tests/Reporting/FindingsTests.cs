using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Running;
using GridMaint.Solvers;
using GridMaint.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>What the sentences say of costs that are given by hand.</summary>
public class FindingsTests : InWorkspace
{
    private const string Six = """
        runs: 2
        solvers: [agh, bps, exact]
        grids: { network: net, horizon: 1, fec_limit: [1, 2, 3, 4, 5, 6], interest_rate: 0 }

        """;

    private const string Claim = "claims: { text: Mine., better: bps, than: agh }\n";

    private static readonly Wording Words = Wording.English;

    [TestCase(3, "bps did best over 6 scenarios: its cost is on average 1.000% above the proven optimum. Next is agh, at 3.000%. That lead is statistically significant (p = 0.031).")]
    [TestCase(1, "These heuristics tie for first place over 6 scenarios: agh, bps. Their cost is on average 1.000% above the proven optimum.")]
    public void A_study_with_no_published_table_opens_with_the_best_heuristic(double aghGap, string opening)
    {
        var summary = Here.Summarise(Six, (task, _) => task.Above100(task.Solver.Label == "agh" ? aghGap : 1));

        Assert.That(OpeningSentences.Of(summary, Words), Is.EqualTo(new[] { opening, "The optimum is proven in 6 of 6 scenarios, in at most 2.0 ms each." }));
    }

    [Test]
    public void A_lead_in_one_scenario_is_not_called_significant_and_missing_scenarios_are_counted()
    {
        var summary = Here.Summarise(Six, (task, row) => task.Solver.Label != "agh" ? task.Above100(1) : row == 5 ? null : task.Above100(row == 0 ? 6 : 1));

        Assert.That(Opening(summary), Does.StartWith("bps did best over 5 of 6 scenarios").And.Contain("Next is agh, at 2.000%. That lead is not"));
    }

    [Test]
    public void A_heuristic_with_stand_in_plans_is_not_said_to_do_best()
    {
        var summary = Here.Summarise(Six + Claim, (task, _) => task.Solver.Label == "bps" ? StandIn(task) : task.Above100(2));

        Assert.That(Opening(summary), Does.StartWith("Over 6 scenarios, the cost of agh is on average 2.000% above"));
        Assert.That(Evidence(summary), Does.EndWith("It cannot be tested where a solver found no plan of its own (†)."));
    }

    [Test]
    public void Published_costs_are_counted_by_scenario_and_winners_by_mean_and_by_best()
    {
        // Ours are always 101 and 105 for agh, and 102 twice for bps: agh has the lower best, and bps the lower mean.
        Publish("101,103 102,102", "101,103 102.5,102.9", "101,103 100,110", "90,91 102,102");
        var summary = Here.Summarise(
            Six + Claim + "published: p.csv\ncalibration: Fitted.\ncaveat: { en: Always., published: Compared. }",
            (task, _) => task.Above100(task.Solver.Label == "bps" ? 2 : task.Run == 1 ? 1 : 5));

        Assert.That(OpeningSentences.Of(summary, Words), Is.EqualTo(new[]
        {
            "We compared our costs with the paper's in 4 scenarios. In 1, where no maintenance is needed, they match to the last digit. "
                + "In 1 they are within 1%. In 2 some are more than 1% higher. Compared.",
            "By mean cost, the paper's winner is also ours in 2 of 4 scenarios. By best cost, it is ours in 3 of 4 scenarios. Fitted.",
            "The optimum is proven in 6 of 6 scenarios, in at most 2.0 ms each. So each heuristic's true gap, its cost above the optimum, is known. "
                + "Over 6 scenarios, it averages 2.00% for bps and 3.00% for agh.",
        }));
        Assert.That(Evidence(summary), Does.Contain("The published table has bps lower in 2 of 4 scenarios, and agh in 2."));
    }

    [TestCase("grids: { network: { like: case-i, assets: 20, count: 2 }, horizon: 3, fec_limit: { slack: 25% }, interest_rate: 10% }")]
    [TestCase("grids: { network: case-i, horizon: 3, fec_limit: 0.55, interest_rate: 10%, failure_cost_factor: 2 }")]
    [TestCase("solvers: exact")]
    public void A_study_that_extends_the_paper_and_compares_nothing_says_nothing_of_its_costs(string change)
    {
        var summary = Here.Summarise($"extends: paper\nclaims: []\n{change}", (task, _) => task.Above100(1));

        Assert.That(Opening(summary) + summary.Manifest.Caveat.Text.English, Does.Not.Match("winner|ranking|publish|calibrat|agreement|12"));
    }

    [Test]
    public void The_papers_own_text_holds_no_figure()
    {
        var paper = Workspace.ReadManifest("paper");

        Assert.That($"{paper.Calibration} {paper.Caveat.OnPublished} {paper.Caveat.Text}", Does.Not.Match(@"\d"));
    }

    [Test]
    public void An_inconclusive_claim_gives_its_reason()
    {
        var missing = Here.Summarise(Six + Claim, (task, row) => task.Solver.Label == "agh" && row == 0 ? null : task.Above100(task.Solver.Label == "agh" ? 2 : 1));
        var infeasible = Here.Summarise(Six.Replace("[1, 2, 3, 4, 5, 6]", "0.001") + Claim, (_, _) => new(RunStatus.Infeasible));
        var mostlyTied = Here.Summarise(
            Six.Replace("[1, 2, 3, 4, 5, 6]", "{ from: 1, to: 13, step: 1 }") + Claim, (task, row) => task.Above100(task.Solver.Label == "agh" && row < 6 ? 2 : 1));

        Assert.That(Evidence(missing), Does.EndWith("It cannot be tested where runs are missing or failed."));
        Assert.That(Evidence(infeasible), Is.EqualTo("It cannot be tested, because its scenarios have no feasible plan."));
        Assert.That(Evidence(mostlyTied), Does.EndWith("p = 0.031. The tests favour bps, but the claim also needs it to have the lower mean in most scenarios."));
    }

    [TestCase(0.0031, "The effort is not equal: an average run takes 3.1 ms for agh, and 1.0 ms for bps.")]
    [TestCase(0.0029, "The effort is not equal: an average run takes 2.9 ms for agh, and 0.50 ms for greedy.")]
    [TestCase(0.0014, null)]
    public void Times_over_three_times_apart_are_named_once(double aghSeconds, string? sentence)
    {
        var summary = Here.Summarise(
            Six.Replace("exact", "greedy"), (task, _) => task.Above100(1, task.Solver.Label switch { "agh" => aghSeconds, "bps" => 0.001, _ => 0.0005 }));

        Assert.That(new RunFindings(summary, Words).UnequalEffort(), Is.EqualTo(sentence));
    }

    [TestCase(0.000417, "0.00042")]
    [TestCase(0.0996, "0.10")]
    [TestCase(0.0994, "0.099")]
    [TestCase(1.25, "1.3")]
    [TestCase(61.2, "61")]
    [TestCase(0, "0")]
    public void Times_have_two_significant_digits(double seconds, string text) =>
        Assert.That(DisplayCell.Time(seconds, Words).Text, Is.EqualTo(text));

    [Test]
    public void The_summary_has_the_tests_under_it()
    {
        var summary = Here.Summarise(Six.Replace("exact", "greedy, exact"), (task, _) => task.Above100(task.Solver.Label == "greedy" ? 1 : 2));

        // Greedy is first in all six: Friedman's statistic is 12, and its Wilcoxon tests give 2/64, tripled by Holm.
        Assert.That(SummaryTable.Of(summary, Words).Footer, Is.EqualTo(new[]
        {
            "Friedman's test of the ranks: χ²(2) = 12.00, p = 0.0025.",
            "Wilcoxon's test of each pair, with Holm's correction:",
            "agh and greedy: no significant difference (p = 0.094).",
            "bps and greedy: no significant difference (p = 0.094).",
            "agh and bps: no significant difference (p = 1).",
        }));
    }

    private static RunResult StandIn(RunTask task) => task.Above100(0) with { Phases = [new PhaseCost("greedy", 100)] };

    private static string Opening(ExperimentSummary summary) => string.Join(' ', OpeningSentences.Of(summary, Words));

    private static string Evidence(ExperimentSummary summary) => new ClaimEvidence(summary.Claims[0], Words).Brief;

    /// <summary>Each row is "best,mean" of agh and then of bps.</summary>
    private void Publish(params string[] rows)
    {
        var lines = rows.Select((row, index) => $"net,1,{index + 1},0,agh,{row.Split(' ')[0]}\nnet,1,{index + 1},0,bps,{row.Split(' ')[1]}\n");
        Here.Write("p.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\n" + string.Concat(lines));
    }
}
