using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Running;
using GridMaint.Solvers;
using GridMaint.Statistics;
using GridMaint.Tests.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>What a study's answer says of costs that are given by hand.</summary>
public class FindingsTests : WithGivenCosts
{
    private static readonly Wording Words = Wording.English;

    [SetUp]
    public void AddAYardstick() => Solvers = $"{A}, {B}, exact";

    [Test]
    public void On_one_network_the_answer_gives_gaps_and_wins_and_no_significance()
    {
        var summary = GivenBinding([.. Enumerable.Repeat("103 | 101 | 100!", 19), "100 | 100 | 100!"]);

        Assert.That(Said(summary), Is.EqualTo(new[]
        {
            "Gaps: Over 20 scenarios, the mean gap to the proven optimum is 0.95% for b and 2.85% for a. By mean cost, b wins 19 and a wins 0, with 1 tie.",
            "Best: b did best, by both mean gap and wins.",
            "Optimum: Proven in 20 of 20 scenarios, in at most 1.0 s each.",
        }));
        Assert.That(SummaryTable.Of(summary, Words).Footer, Is.Empty);
    }

    [Test]
    public void Nobody_did_best_where_gaps_and_wins_disagree()
    {
        var said = Said(GivenBinding([.. Enumerable.Repeat("100 | 101 | 100!", 14), "160 | 101 | 100!"]));

        Assert.That(said[0], Does.EndWith("1.00% for b and 4.00% for a. By mean cost, b wins 1 and a wins 14."));
        Assert.That(said[1], Is.EqualTo("Best: No heuristic leads clearly by both mean gap and wins."));
    }

    [TestCase(6, 0, " Over 6 networks, its lead on b is significant (p = 0.031).")]
    [TestCase(5, 1, " Over 6 networks, its lead on b is not significant (p = 0.22).")]
    [TestCase(5, 0, "")]
    [TestCase(1, 0, "")]
    public void Significance_is_spoken_of_only_over_enough_networks(int wins, int losses, string sentence)
    {
        Networks = $"{{ like: net, assets: 1, count: {wins + losses} }}";

        var summary = Given([.. Enumerable.Repeat("1.5: 101 | 102 | 100!", wins), .. Enumerable.Repeat("1.5: 102 | 101 | 100!", losses)]);

        Assert.That(Said(summary)[1], Is.EqualTo($"Best: a did best, by both mean gap and wins.{sentence}"));
    }

    [Test]
    public void Heuristics_that_always_tie_have_no_best_and_a_small_gap_keeps_its_digits()
    {
        var said = Said(GivenBinding("100.0042 | 100.0042 | 100!"));

        Assert.That(said[0], Does.EndWith("0.0042% for a and 0.0042% for b. The lowest mean cost is a tie in every scenario compared."));
        Assert.That(said[1], Does.StartWith("Optimum"));
    }

    [Test]
    public void An_infeasible_scenario_is_not_taken_for_a_missing_proof()
    {
        const string Infeasible = "In 1 scenario, no plan keeps the limit.";

        Assert.That(Said(Given("0.5: - | - | -", "1.5: 101 | 102 | 100!")), Has.One.EndsWith($"1 of 2 scenarios, in at most 1.0 s each. {Infeasible}"));
        Assert.That(Said(Given("0.5: - | - | -")), Is.EqualTo(new[] { $"Optimum: {Infeasible}" }));
    }

    [Test]
    public void Of_many_heuristics_the_lowest_gaps_and_the_most_wins_are_named()
    {
        Solvers = "{ solver: agh, label: v, window: [2, 3, 4, 5, 6] }";

        var said = Said(GivenBinding("101 | 102 | 103 | 100 | 104", "101 | 102 | 103 | 100 | 104", "100 | 100.1 | 101 | 150 | 101"));

        Assert.That(said[0], Does.Contain("to the best cost found").And.EndWith(
            "v [window=2] wins 1, v [window=3] wins 0 and v [window=5] wins 2. The summary has 2 more."));
    }

    [Test]
    public void Missing_scenarios_are_counted() =>
        Assert.That(Said(GivenBinding("102 | 101 | 100!", "102 | 101 | 100!", "- | 101 | 100!"))[0], Does.StartWith("Gaps: Over 2 of 3 scenarios"));

    [Test]
    public void A_heuristic_with_stand_in_plans_is_not_counted()
    {
        var said = Said(GivenBinding("102 | 100* | 100!"));

        Assert.That(said[0], Does.EndWith("optimum is 2.00% for a. Heuristics marked † are not counted here."));
        Assert.That(said, Has.None.StartsWith("Best"));
    }

    [Test]
    public void One_heuristic_with_no_yardstick_has_no_gap_to_give()
    {
        Solvers = A;

        Assert.That(Said(GivenBinding("1 2")), Is.EqualTo(new[] { "Study: The study has 1 scenario and 2 runs." }));
    }

    [Test]
    public void Published_costs_are_counted_by_scenario_and_winners_by_mean_and_by_best()
    {
        // With us a always has the lower best, and b the lower mean.
        Publish(
            "1.01,a,101,103", "1.01,b,102,102", "1.02,a,101,103", "1.02,b,102.5,102.9", "1.03,a,101,103", "1.03,b,100,110", "1.04,a,110,111", "1.04,b,112,112");
        OtherKeys += "calibration: Fitted.\ncaveat: { en: Always., published: Compared. }";

        Assert.That(Said(GivenBinding(Enumerable.Repeat("101 105 | 102 | 100!", 5))), Is.EqualTo(new[]
        {
            "Costs: Against the paper, over 4 scenarios, our costs match to the last digit in 1, are within 1% in 1, are up to 8.9% lower in 1 "
                + "and include some over 1% higher in 1. Compared.",
            "Winners: Counting scenarios, the paper's winner is ours in 2 of 4 by mean cost and 3 of 4 by best cost. Fitted.",
            "Optimum: Proven in 5 of 5 scenarios, in at most 1.0 s each.",
            "Gaps: Over 5 scenarios, the mean gap to the proven optimum is 2.00% for b and 3.00% for a. By mean cost, b wins 5 and a wins 0.",
        }));
    }

    [TestCase("grids: { network: { like: case-i, assets: 20, count: 2 }, horizon: 3, fec_limit: { slack: 25% }, interest_rate: 10% }")]
    [TestCase("grids: { network: case-i, horizon: 3, fec_limit: 0.55, interest_rate: 10%, failure_cost_factor: 2 }")]
    [TestCase("solvers: exact")]
    public void A_study_that_extends_the_paper_and_compares_nothing_says_nothing_of_its_costs(string change)
    {
        var summary = Here.Summarise($"extends: paper\nclaims: []\n{change}", (task, _) => task.Above100(1));

        Assert.That(Said(summary).Append(summary.Manifest.Caveat?.Text.English ?? ""), Has.None.Match("winner|ranking|publish|calibrat|agreement|12"));
    }

    [Test]
    public void A_study_with_its_own_published_costs_inherits_nothing_that_was_said_of_the_papers()
    {
        Here.Write("mine.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\ncase-i,3,0.40,10%,agh,30,31\n");

        var summary = Here.Summarise("extends: quick\npublished: mine.csv", (task, _) => task.Above100(1));

        Assert.That(Said(summary), Has.One.StartsWith("Costs").And.None.Match("construction|calibrat|ranking"));
        Assert.That(summary.Manifest.Caveat.Text.English, Does.Contain("reconstruction"));
    }

    [Test]
    public void The_papers_own_text_holds_no_figure_and_no_cause_of_a_result()
    {
        var paper = Workspace.ReadManifest("paper");

        Assert.That($"{paper.Calibration} {paper.Caveat.OnPublished} {paper.Caveat.Text}", Does.Not.Match(@"\d|comes from|follows|lower"));
    }

    [TestCase("[agh, bps]", 2)]
    [TestCase("[{ solver: BPS, window: 2 }, exact]", 1)]
    [TestCase("[{ solver: agh, label: agh }, bps-plain]", 0)]
    public void A_label_that_named_another_solver_in_the_base_is_warned_of(string solvers, int warnings)
    {
        Here.Write("m.yaml", $"extends: quick\nsolvers: {solvers}");

        Assert.That(Workspace.ReadManifest(Here["m.yaml"]).Warnings, Has.Exactly(warnings).Match("m.yaml:2: .* named the solver ...-plain.*tables.solvers"));
    }

    [TestCase(0.0031, "Not equal: the median run takes 3.1 ms for agh, and 1.0 ms for bps.")]
    [TestCase(0.003, null)]
    public void Searches_over_three_times_apart_are_named_and_a_baseline_never_is(double aghSeconds, string? sentence)
    {
        var summary = Here.Summarise(
            "solvers: [agh, bps, greedy]\ngrids: { network: net, horizon: 1, fec_limit: 3, interest_rate: 0 }",
            (task, _) => task.Above100(1, task.Solver.Label switch { "agh" => aghSeconds, "bps" => 0.001, _ => 0.00001 }));

        Assert.That(new HeuristicFindings(summary, Words).UnequalEffort(), Is.EqualTo(sentence));
    }

    [TestCase(1)]
    [TestCase(2)]
    [TestCase(10)]
    public void One_slow_run_makes_no_unequal_effort(int runs)
    {
        var summary = Here.Summarise(
            $"runs: {runs}\nsolvers: [agh, bps]\ngrids: {{ network: net, horizon: 1, fec_limit: 3, interest_rate: 0 }}",
            (task, _) => task.Above100(1, task is { Solver.Label: "agh", Run: 1 } ? 9 : 0.001));

        Assert.That(new HeuristicFindings(summary, Words).UnequalEffort(), Is.Null);
    }

    [TestCase("100.7571 | 100.7573", false)]
    [TestCase("100.756 | 100.759", false)]
    [TestCase("100.7549 | 100.7551", false)]
    [TestCase("100.75 | 100.76", true)]
    public void Nobody_did_best_by_a_lead_that_the_figures_do_not_show(string costs, bool hasBest) =>
        Assert.That(Said(GivenBinding($"{costs} | 100!"))[1], Does.StartWith(hasBest ? "Best: a did best" : "Best: No heuristic leads"));

    [Test]
    public void Gaps_are_also_given_without_the_scenarios_that_need_no_maintenance()
    {
        var summary = Given("1.5: 103 | 106 | 100!", "2: 100 | 100 | 100!", "3: 100 | 100 | 100!");

        Assert.That(Said(summary)[0], Does.Contain("is 1.00% for a and 2.00% for b.").And.EndWith(
            "Where maintenance is needed, in 1 scenario, the gap is 3.00% for a and 6.00% for b."));
        Assert.That(SummaryTable.Of(summary, Words).Note, Does.Contain("include 2 scenarios in which no maintenance is needed"));
        Assert.That(Said(Given("2: 101 | 100 | 100!"))[0], Does.EndWith("None of these scenarios needs maintenance."));
        Assert.That(SummaryTable.Of(GivenBinding("101 | 100 | 100!"), Words).Note, Does.Not.Contain("maintenance"));
    }

    [TestCase("100*", true)]
    [TestCase("100", false)]
    public void The_note_on_bold_says_that_stand_ins_do_not_compete(string costOfB, bool saysSo)
    {
        Publish("1.01,a,1,1", "1.01,b,2,2");
        var summary = GivenBinding($"102 | {costOfB} | 100!");

        string[] notes = [new CostTable(summary, Words).Build().Note, ComparisonTable.Of(summary, Words).Note];

        Assert.That(notes.Select(note => note.Contains("Costs marked † do not compete.")), Is.All.EqualTo(saysSo));
    }

    [TestCase(A, "1", "Against 2 published costs: 2 exact")]
    [TestCase("{ solver: agh, label: a, window: [2, 3, 4] }", "1 | 1 | 1", "Against 2 published costs, in 6 comparisons: 6 exact")]
    public void A_published_cost_is_counted_once_however_many_variants_are_compared_with_it(string solvers, string row, string tally)
    {
        Solvers = solvers;
        Publish("1.01,a,1,1");

        Assert.That(new PublishedFindings(GivenBinding(row), Words).Tally(), Does.StartWith(tally));
    }

    [TestCase("", 0.001, "Gaps Optimum Effort")]
    [TestCase("", 0, "Gaps Optimum")]
    [TestCase("published: p.csv\nfit: {}", 0.001, "Fit Winners")]
    public void Unequal_effort_comes_last_and_is_no_topic_of_a_fit(string keys, double bpsSeconds, string topics)
    {
        Here.Write("p.csv", "network,horizon,fec_limit,interest_rate,solver,mean\nnet,1,1.5,0,agh,101\nnet,1,1.5,0,bps,102\n");
        var study = $$"""
            solvers: [{ solver: agh, window: [2, 3] }, bps, exact]
            grids: { network: net, horizon: 1, fec_limit: 1.5, interest_rate: 0 }
            {{keys}}
            """;

        var summary = Here.Summarise(study, (task, _) => task.Above100(1, task.Solver.Label == "bps" ? bpsSeconds : 1));

        Assert.That(string.Join(' ', Answer.Of(summary, Words).Select(finding => finding.Topic)), Is.EqualTo(topics));
    }

    [Test]
    public void Four_heuristics_are_all_named()
    {
        Solvers = "{ solver: agh, label: v, window: [2, 3, 4, 5] }";

        Assert.That(Said(GivenBinding("101 | 102 | 103 | 104"))[0], Does.EndWith("v [window=4] wins 0 and v [window=5] wins 0."));
    }

    [TestCase(6, "a and b: their means always tie.", "a and greedy: too few networks differ for a test.")]
    [TestCase(7, "a and b: their means always tie.", "a and greedy: greedy is better (p = 0.047).")]
    public void The_summary_has_the_tests_under_it_and_too_few_is_never_no_difference(int networks, params string[] pairs)
    {
        (Solvers, Networks) = ($"{A}, {B}, greedy", $"{{ like: net, assets: 1, count: {networks} }}");

        var footer = SummaryTable.Of(Given([.. Enumerable.Repeat("1.5: 2 | 2 | 1", networks)]), Words).Footer;

        // Greedy is first everywhere: Friedman's statistic is twice the networks, and Holm triples Wilcoxon's 2/2ⁿ.
        Assert.That(footer[0], Does.StartWith($"Friedman's test of the ranks: χ²(2) = {2 * networks}.00"));
        Assert.That(footer, Is.SupersetOf(pairs));
    }

    [TestCase("", "Each heuristic stops after 20,000 evaluations.")]
    [TestCase(
        "time_limit: 1\nrestart: true", "Each start of a heuristic stops after 20,000 evaluations. Each heuristic has at most 1 s a run. a and b restart")]
    public void With_restarts_the_evaluations_are_those_of_each_start(string keys, string sentences)
    {
        OtherKeys = $"max_evaluations: 20000\n{keys}";

        Assert.That(new RunNotes(GivenBinding("1 | 1 | 1!"), Words).Budget(), Does.StartWith(sentences));
    }

    [Test]
    public void A_programs_late_plan_is_marked_beside_the_limit()
    {
        const string Study = """
            runs: 3
            time_limit: 1
            solvers: [{ solver: program, label: mine, command: [mine] }, bps]
            grids: { network: net, horizon: 1, fec_limit: 3, interest_rate: 0 }
            """;
        static RunResult PlanAt(RunTask task, int row) =>
            task.Above100(1, seconds: 9) with { Trace = [new TracePoint(0, 101) { Seconds = task.Run }] };

        var notes = new RunNotes(Here.Summarise(Study, PlanAt), Words);

        Assert.That(notes.Budget(), Is.EqualTo("Each heuristic has at most 1 s a run. In 2 runs the plan came after the time limit: mine (2)."));
    }

    private static List<string> Said(ExperimentSummary summary) => Answer.Of(summary, Words).ConvertAll(each => $"{each.Topic}: {each.Text}");
}
