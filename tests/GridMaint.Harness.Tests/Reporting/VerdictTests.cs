using GridMaint.Experiments.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public class VerdictTests : InWorkspace
{
    [SetUp]
    public void AddWeakSolvers() =>
        Here.Solvers = [.. SolverCatalog.All, ScriptedSolver.Named("weak", ScriptedSolver.Wasteful)];

    [Test]
    public void Lowering_a_published_cost_makes_the_check_fail()
    {
        Here.Write("table2.csv", File.ReadAllText(Workspace.Bundled("experiments/published/table2.csv")));
        var network = Workspace.Bundled("experiments/networks/case-i");
        Here.Write("study.yaml", $$"""
            solvers: [agh, bps]
            published: table2.csv
            grids: { network: '{{network}}', horizon: 3, fec_limit: 0.95, interest_rate: 10% }
            figures: { draw: [] }
            """);
        Here.Run("--check").Expect(0);

        Here.Edit("table2.csv", "bps,7.2746", "bps,7.1");

        Assert.That(Here.Run("--check").Expect(1).Error, Does.Contain("The check failed"));
        Assert.That(Here.PageText(), Does.Contain("Higher: bps best on case-i"));
        Here.Run().Expect(0);
        Here.Edit("study.yaml", "published:", "tolerance: 3%\npublished:");
        Here.Run("--check").Expect(0);
    }

    [Test]
    public void A_check_with_nothing_to_compare_is_refused() =>
        Assert.That(Here.Run("--check").Expect(2).Error, Does.Contain("no published cost"));

    [TestCase("better: agh, than: weak", 6, "supported")]
    [TestCase("better: weak, than: agh", 6, "contradicted")]
    [TestCase("tie: [agh, weak]", 6, "contradicted")]
    [TestCase("better: agh, than: weak", 2, "inconclusive")]
    [TestCase("tie: [agh, weak]", 2, "inconclusive")]
    [TestCase("tie: [agh, bps]", 2, "supported")]
    [TestCase("better: bps, than: agh", 6, "inconclusive")]
    public void A_claim_is_judged_on_the_runs(string claim, int runs, string outcome)
    {
        Here.Write("study.yaml", $$"""
            runs: {{runs}}
            solvers: [agh, bps, exact, weak]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            claims: { text: Mine., {{claim}} }
            figures: { draw: [] }
            """);

        var output = Here.Run().Expect(0).Out;

        Assert.That(output, Does.Match($"Mine. +{outcome}"));
        Assert.That(Here.PageText().Contains("no single scenario can show a significant difference"), Is.EqualTo(runs == 2));
    }

    [Test]
    public void A_claim_is_told_first_in_rows_and_ties_at_the_optimum_say_nothing()
    {
        Here.Write("study.yaml", """
            runs: 3
            solvers: [agh, bps, exact, weak]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            claims: [{ text: A., better: weak, than: agh }, { text: B., better: bps, than: agh }]
            figures: { draw: [] }
            """);

        Here.Run().Expect(0);

        var lost = "weak has the lower mean in 0 of 2 scenarios, and agh in 2. weak has the lower best cost in 0 of 2 scenarios, and agh in 2. The means differ in too few cases";
        var tied = "always tie. In 2 of the ties both reach the optimum, which says nothing";
        Assert.That(Here.PageText(), Does.Contain(lost).And.Contain(tied));
    }

    [Test]
    public void With_several_readings_the_page_and_a_figure_count_them_and_name_the_choice_that_decides()
    {
        // With its founders alone AGH loses to the optimal BPS, and with many generations it ties.
        Here.Write("study.yaml", """
            runs: 6
            solvers: [{ solver: agh-plain, label: agh, population: 9, mutations: 3, generations: [0, 900], tournament_size: [2, 3] }, bps, exact]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            claims: { text: Mine., better: bps, than: agh }
            figures: { draw: [readings], formats: svg }
            """);

        var output = Here.Run().Expect(0).Out;

        Assert.That(output, Does.Match("Mine. +inconclusive +2 : 0"));
        Assert.That(Here.PageText(), Does.Contain("Supported under 2 of 4 readings, and contradicted under 0. That decides nothing"));
        Assert.That(Here.PageText(), Does.Contain("With generations=0: supported under 2 of 2"));
        var counts = Here.FigureTexts("readings").Where(text => text.All(char.IsDigit));
        Assert.That(string.Join(' ', counts), Is.EqualTo("2 2 2 2 1 1 1 1"));
    }

    [Test]
    public void The_summaries_follow_from_runs_csv()
    {
        Here.Study = Here.Study with { Solvers = "[agh, weak, exact]" };
        Here.Run().Expect(0);
        var runs = Here.Rows("runs.csv").Where(run => run["fec_limit"] == "0.3");
        var costs = runs.ToLookup(run => run["solver"], run => Number(run["cost"]));
        var gap = 100 * ((costs["weak"].Average() / costs["exact"].Single()) - 1);
        var row = Here.Rows("table.csv")[0];
        var tests = Here.Rows("statistics.csv");

        Assert.That(
            new[] { row["weak_best"], row["weak_mean"], row["weak_gap_percent"] }.Select(Number),
            Is.EqualTo(new[] { costs["weak"].Min(), costs["weak"].Average(), gap }).Within(1e-9));
        // Three runs all under three others are 2 of the 20 arrangements, and there are two such tests.
        string[] figures = [tests[0]["p_value"], tests[0]["p_holm"], tests[0]["a12"]];
        Assert.That(figures.Select(Number), Is.EqualTo(new[] { 0.1, 0.2, 0 }).Within(1e-12));
        var reached = tests.Where(test => test["test"] == "optimum").Select(test => test["optimum_reached"]);
        Assert.That(reached, Is.EqualTo(new[] { "6", "0", "2" }));
    }
}
