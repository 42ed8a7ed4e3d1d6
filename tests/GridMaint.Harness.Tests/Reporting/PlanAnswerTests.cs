using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public partial class PlanAnswerTests : InWorkspace
{
    private static readonly string[] OneYear = ["--horizon", "1", "--interest-rate", "0"];

    /// <summary>
    /// Sixty spans of 0.5 km, each with 0.05 failures a year that cost nothing. Pruning one costs 2 and halves them,
    /// so FEC is 3 without work and 0.01 less costs 0.8 at the margin. A limit of 1.76 takes fifty spans.
    /// </summary>
    [SetUp]
    public void WriteSpans()
    {
        var spans = Enumerable.Range(0, 60).Select(span => $"s{span},trunk,line,0.5\n");
        Here.Write("net/types.csv", "type,corrective_cost,failure_rate,per\nline,0,0.1,km\n");
        Here.Write("net/actions.csv", "type,action,cost,multiplier\nline,none,0,1\nline,pruning,4,0.5\n");
        Here.Write("net/sections.csv", "section,parent,customers,base_failure_rate\ntrunk,,100,0\n");
        Here.Write("net/equipment.csv", $"id,section,type,quantity\n{string.Concat(spans)}");
    }

    [Test]
    public void A_large_plan_is_summed_by_year_type_and_section_with_the_price_of_FEC()
    {
        var output = Text("solve", "--fec-limit", "1.76");

        Assert.That(output, Does.Contain("1 1.750000 1.760000 1.7500 50 100.0000 0.0000 100.0000"));
        Assert.That(output, Does.Contain("Cost of 0.01 less 1 0.0000"));
        Assert.That(output, Does.Contain("line pruning 50 25.00 km 100.0000 100.0").And.Contain("trunk 50 100.0000"));
        Assert.That(output, Does.Not.Contain("Work to do"));
    }

    [Test]
    public void The_page_and_the_chart_have_the_same_sums()
    {
        Here.Write("study.yaml", """
            solvers: exact
            grids: { network: net, horizon: 1, fec_limit: 1.76, interest_rate: 0 }
            """);

        Here.Run().Expect(0);

        Assert.That(Here.PageText(), Does.Contain("line pruning 50 25.00 km 100.0000").And.Contain("Marginal price of 0.01 1 0.8000"));
        var chart = Here.FigureTexts("plan-net-h1-fec1.76-j0");
        Assert.That(chart, Is.SupersetOf(new[] { "line (km)", "25.00", "Spending" }));
    }

    [TestCase("1.76", "0.0000", 0.0, Description = "Fifty spans reach 1.75 already.")]
    [TestCase("1.755", "2.0000", 2.0, Description = "One more span.")]
    [TestCase("1.505", "out of reach", null, Description = "All sixty reach only 1.5.")]
    public void The_price_of_FEC_is_what_solving_again_adds(string limit, string text, double? price)
    {
        var json = JsonNode.Parse(Text("solve", "--fec-limit", limit, "--json"));

        Assert.That(Text("solve", "--fec-limit", limit), Does.Contain($"Cost of 0.01 less 1 {text}"));
        Assert.That(Prices(json), Is.EqualTo(new[] { price }));
        Assert.That((bool)json["fec_prices_marginal"], Is.False);
    }

    [Test]
    public void The_price_falls_in_the_year_whose_lower_limit_costs_more()
    {
        string[] terms = ["--horizon", "5", "--fec-limit", "1.4", "--interest-rate", "0.1", "--json"];

        var answer = Here.Cli(["solve", Workspace.Bundled("Fixtures/exact/one-long-line"), .. terms]).Expect(0);

        Assert.That(Prices(JsonNode.Parse(answer.Out))[3..], Is.EqualTo(new[] { 0.276, 0 }).Within(5e-4));
    }

    [Test]
    public void Without_a_proven_optimum_the_price_is_called_marginal()
    {
        string[] flags = ["--fec-limit", "1.76", "--set", "work_limit=0"];
        var json = JsonNode.Parse(Text("solve", [.. flags, "--json"]));

        Assert.That(Text("solve", flags), Does.Contain("Marginal price of 0.01 1 0.8000").And.Not.Contain("Cost of"));
        Assert.That(Prices(json), Is.EqualTo(new[] { 0.8 }).Within(1e-6));
        Assert.That((bool)json["fec_prices_marginal"]);
    }

    [Test]
    public void A_large_problem_is_not_solved_again()
    {
        var answer = Here.Cli("solve", Here["net"], "--horizon", "50", "--fec-limit", "9", "--interest-rate", "0");

        Assert.That(answer.Expect(0).Out, Does.Contain("optimal").And.Contain("Marginal price"));
    }

    [Test]
    public void Json_has_no_prices_from_a_heuristic()
    {
        var json = JsonNode.Parse(Text("solve", "--fec-limit", "1.76", "--solver", "bps", "--json"));

        Assert.That(new[] { json["fec_prices"], json["fec_prices_marginal"] }, Is.All.Null);
    }

    [Test]
    public void Evaluate_shows_the_limit_beside_FEC_only_when_it_has_one()
    {
        Assert.That(Text("evaluate", "--fec-limit", "3.5"), Does.Contain("1 3.000000 3.500000 3.0000 0"));
        Assert.That(Text("evaluate"), Does.Contain("1 3.000000 3.0000 0").And.Not.Contain("Limit"));
        Assert.That(JsonNode.Parse(Text("evaluate", "--json"))["worst_fec"].AsArray().Select(fec => (double)fec), Is.EqualTo(new[] { 3, 3 }).Within(1e-9));
    }

    [Test]
    public void Only_an_unproven_exact_answer_says_how_to_ask_for_more()
    {
        Here.AddNetwork("net");
        string[] terms = ["--horizon", "3", "--fec-limit", "0.3", "--interest-rate", "0.1"];
        string Solve(params string[] flags) => Here.Cli(["solve", Here["net"], .. terms, .. flags]).Out;

        Assert.That(Solve("--gap", "50%"), Does.Contain("--gap").And.Contain("--time-limit"));
        Assert.That(Solve(), Does.Contain("optimal").And.Not.Contain("--gap"));
        Assert.That(Solve("--solver", "bps"), Does.Contain("feasible").And.Not.Contain("--gap"));
    }

    [Test]
    public void Tiny_costs_keep_their_digits()
    {
        Here.Edit("net/actions.csv", "pruning,4,", "pruning,0.00000004,");

        var output = Text("solve", "--fec-limit", "1.76");

        Assert.That(output, Does.Match(@"Present cost 0\.000001000\d*,").And.Contain("25.00 km 0.000001000"));
    }

    private static double?[] Prices(JsonNode answer) =>
        [.. answer["fec_prices"].AsArray().Select(price => (double?)price)];

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private string Text(string command, params string[] flags) =>
        Spaces().Replace(Here.Cli([command, Here["net"], .. OneYear, .. flags]).Expect(0).Out, " ");
}
