using System.Text.Json.Nodes;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

public class SolveTests : InWorkspace
{
    [Test]
    public void The_real_program_prints_one_json_object_and_nothing_else()
    {
        var json = JsonNode.Parse(
            Here.Start("solve", "net", "--horizon", "4", "--fec-limit", "0.3", "--interest-rate", "10%", "--json").Finish().Expect(0).Out).AsObject();

        Assert.That(json.Select(entry => entry.Key), Is.SupersetOf(new[] { "cost", "fec", "status", "lower_bound", "seconds" }));
        Assert.That((string)json["status"], Is.EqualTo("optimal"));
        Assert.That(json["fec"].AsArray(), Has.Count.EqualTo(5));
    }

    [Test]
    public void Evaluate_shows_the_same_summary_for_the_plan_that_solve_wrote()
    {
        var solved = Solve("0.3", "--plan", Here["plan.csv"]).Expect(0).Out;

        var evaluated = Here.Cli("evaluate", Here["net"], "--horizon", "3", "--interest-rate", "0.1", "--plan", Here["plan.csv"]).Expect(0).Out;

        var paragraphs = evaluated.ReplaceLineEndings("\n").Split("\n\n");
        Assert.That(solved.ReplaceLineEndings("\n"), Does.Contain(paragraphs[0]).And.EndWith(paragraphs[^1]));
        Assert.That(solved, Does.Contain("optimal").And.Contain("Work to do"));
        Assert.That(Here.Read("plan.csv"), Does.StartWith("equipment,year,action\n").And.Not.Contain("none"));
    }

    [Test]
    public void A_seed_from_runs_csv_repeats_that_run()
    {
        Here.Run().Expect(0);
        var run = Here.Rows("runs.csv").First(row => row["solver"] == "bps");

        Solve(run["fec_limit"], "--solver", "bps", "--seed", run["seed"], "--plan", Here["plan.csv"]).Expect(0);

        Assert.That(Here.Read("plan.csv"), Is.EqualTo(Here.Read($"results/study/{run["plan"]}")));
    }

    [Test]
    public void An_unreachable_limit_exits_with_3_and_names_one_that_works()
    {
        var lowest = Solve("0.01").Expect(3).Error.Trim().TrimEnd('.').Split(' ')[^1];

        Solve(lowest).Expect(0);
        Solve($"{Number(lowest) - 2e-6}").Expect(3);
    }

    [Test]
    public void A_loose_gap_says_feasible_and_gives_the_gap() =>
        Assert.That(Solve("0.3", "--gap", "50 %").Expect(0).Out, Does.Match(@"feasible, lower bound [\d.]+, gap [\d.]+%"));

    [TestCase("--gap", "10", "Write 10% if you mean percent")]
    [TestCase("--solver", "exatc", "Did you mean 'exact'?")]
    [TestCase("--time-limit", "0", "outside its limits")]
    [TestCase("--sead", "1", "Did you mean '--seed'?")]
    public void A_bad_flag_is_refused(string flag, string value, string advice) => Assert.That(Solve("0.3", flag, value).Expect(2).Error, Does.Contain(advice));

    [TestCase("north-lane,1,pruning", "Did you mean 'north-line'?")]
    [TestCase("north-line,4,pruning", "Year 4 is outside the horizon")]
    [TestCase("north-line,0,pruning", "Year 0 is outside the horizon")]
    [TestCase("north-line,1,service", "is not in the actions of its type")]
    [TestCase("south-line,1,inspection", "Line 2 already gives")]
    public void A_wrong_plan_is_refused_at_its_line(string row, string cause)
    {
        Here.Write("plan.csv", $"equipment,year,action\nsouth-line,1,pruning\n{row}\n");

        var error = Here.Cli("evaluate", Here["net"], "--horizon", "3", "--interest-rate", "0.1", "--plan", Here["plan.csv"]).Expect(2).Error;

        Assert.That(error, Does.Contain("plan.csv:3: error:").And.Contain(cause));
    }

    [Test]
    public void RBTS_bus_2_has_its_published_saifi()
    {
        var json = JsonNode.Parse(
            Here.Cli("evaluate", Outside.FindOrSkip("networks/rbts-bus2"), "--horizon", "1", "--interest-rate", "0", "--json").Expect(0).Out);

        Assert.That((double)json["fec"][0], Is.EqualTo(0.2482).Within(5e-5));
    }

    [Platform(Exclude = "Win")]
    [TestCase("200", "0.000001", "cost", 200.253703)]
    [TestCase("1000", "0.000001", "cost", 896.705059)]
    [TestCase("10000", "0.00001", "lower_bound", 8551.499945)]
    public void Synthetic_networks_reach_the_values_found_independently(string assets, string gap, string key, double expected)
    {
        Python.Run(Workspace.Bundled("Scripts/make_network.py"), Here["made"], assets, "1");

        var json = JsonNode.Parse(
            Here.Cli("solve", Here["made"], "--horizon", "5", "--fec-limit", "2", "--interest-rate", "10%", "--gap", gap, "--json").Expect(0).Out);

        Assert.That((double)json[key], Is.EqualTo(expected).Within(key == "cost" ? 1e-6 : 1e-3));
        Assert.That((double)json["gap"], Is.AtMost(Number(gap)));
    }

    private Outcome Solve(string limit, params string[] flags) =>
        Here.Cli(["solve", Here["net"], "--horizon", "3", "--fec-limit", limit, "--interest-rate", "10%", .. flags]);
}
