using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GridMaint.Reporting.Screen;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Statistics;
using GridMaint.Tests.Support;
using static GridMaint.Tests.Support.InWorkspace;

namespace GridMaint.Tests;

/// <summary>Runs the paper's manifest once, as a user would, and reads what it wrote.</summary>
public partial class PaperTests
{
    private static readonly string[] ScenarioColumns = ["horizon", "fec_limit", "interest_rate"];

    private Workspace here;
    private Outcome outcome;

    [OneTimeSetUp]
    public void Reproduce()
    {
        here = new Workspace();
        outcome = here.Start("run", "paper", "--check").Finish().Expect(0);
    }

    [OneTimeTearDown]
    public void Delete() => here.Dispose();

    [Test]
    public void All_18_optima_are_proven_and_match_those_found_independently()
    {
        var expected = Workspace.ReadCsv(Workspace.Bundled("Fixtures/optima.csv")).ToDictionary(Scenario, row => Number(row["optimum"]));
        var exact = Rows("runs.csv").FindAll(run => run["solver"] == "exact");

        Assert.That(exact.Select(run => run["status"]), Has.Exactly(18).EqualTo("optimal"));
        Assert.That(exact.Select(run => Number(run["cost"])), Is.EqualTo(exact.Select(run => expected[Scenario(run)])).Within(1e-6));
    }

    [Test]
    public void No_best_or_mean_is_two_percent_above_the_published_one_and_slack_rows_match_to_the_last_digit()
    {
        var table = Rows("table.csv").ToDictionary(Scenario);
        var cells = (from row in Workspace.ReadCsv(Workspace.Bundled("experiments/published/table2.csv"))
                     from statistic in new[] { "best", "mean" }
                     let ours = Number(table[Scenario(row)][$"{row["solver"]}_{statistic}"])
                     let published = Number(row[statistic])
                     select (IsSlack: row["fec_limit"] is "0.95" or "1.82", Excess: ours - published, Published: published)).ToList();

        Assert.That(cells.Where(cell => cell.IsSlack).Select(cell => cell.Excess), Has.Exactly(24).InRange(0, 1e-4));
        Assert.That(cells.Where(cell => !cell.IsSlack).Select(cell => cell.Excess / cell.Published), Has.Exactly(48).AtMost(0.02));
    }

    [Test]
    public void The_comparison_calls_the_slack_cells_exact_and_none_higher()
    {
        var verdicts = Rows("comparison.csv").ToLookup(row => row["fec_limit"] is "0.95" or "1.82", row => row["verdict"]);

        Assert.That(verdicts[true], Has.Exactly(24).EqualTo("exact"));
        Assert.That(verdicts[false], Has.Exactly(48).AnyOf("close", "lower"));
        Assert.That(here.Read("results/paper/report.html"), Does.Contain("24 exact").And.Contain("no single scenario can show a significant difference"));
        Assert.That(here.Read("results/paper/report.html"), Does.Contain("calibrated"));
    }

    [Test]
    public void The_plain_solvers_give_the_boxes_height_and_each_claim_a_finding()
    {
        var boxesWithHeight = Rows("boxplots.csv").Where(box => Number(box["q3"]) > Number(box["q1"])).Select(box => box["solver"]);

        Assert.That(boxesWithHeight, Does.Contain("agh").And.Contain("bps"));
        Assert.That(here.Read("results/paper/provenance.json"), Does.Contain("agh-plain").And.Contain("bps-plain"));
        Assert.That(Rows("claims.csv").Select(claim => claim["finding"]), Has.Exactly(4).AnyOf("supported", "contradicted", "inconclusive"));
    }

    [Test]
    public void The_verdict_and_the_readme_give_the_counts_that_the_two_tables_give()
    {
        var published = Workspace.ReadCsv(Workspace.Bundled("experiments/published/table2.csv")).ToLookup(Scenario);
        var binding = Rows("table.csv").Where(row => row["fec_limit"] is not ("0.95" or "1.82"));
        int SameWinner(string statistic) => binding.Count(row => published[Scenario(row)].MinBy(each => Number(each[statistic]))["solver"]
            == (Number(row[$"agh_{statistic}"]) < Number(row[$"bps_{statistic}"]) ? "agh" : "bps"));

        var screen = OnEightyColumns();
        var answer = Regex.Replace(string.Join(' ', screen[^27..]), " +", " ");
        Assert.That(screen, Has.Length.AtMost(48).And.All.Length.LessThan(80), "Two lines about the runs come before these.");
        Assert.That(answer, Does.Contain("over 18 scenarios, our costs match to the last digit in 6, are within 2% in 10 and are up to 4.5% lower in 2."));
        Assert.That(answer, Does.Contain($"ours in {SameWinner("mean")} of 12 by mean cost and {SameWinner("best")} of 12 by best cost"));
        Assert.That(answer, Does.Contain("neither confirmed nor refuted").And.Contain("Proven in 18 of 18").And.Contain("is 1.17% for BPS and 1.47% for AGH"));
        Assert.That(answer, Does.Contain("Wins by mean Wins by best Claim Finding Ours Paper Ours Paper AGH is slightly better under tight inconclusive 5 : 1 5 : 1 2 : 4 5 : 1"));
        Assert.That(
            Rows("claims.csv").Select(claim => string.Join(' ', claim.Where(cell => cell.Key.EndsWith("best_lower", StringComparison.Ordinal)).Select(cell => cell.Value))),
            Is.EqualTo(new[] { "2 4 5 1", "5 1 6 0", "0 0 0 0", "2 2 3 1" }));
        Assert.That(
            Rows("claims.csv").Select(claim => $"{claim["published_first_lower"]}:{claim["published_second_lower"]}"),
            Is.EqualTo(new[] { "5:1", "6:0", "0:0", "2:2" }));
        var readme = File.ReadAllText(Path.Combine(Repository.Root, "README.md")).ReplaceLineEndings(" ");
        Assert.That(readme, Does.Match($"in {SameWinner("mean")} +of +the +12.* in +{SameWinner("best")} ").And.Not.Contain("held out"));
    }

    [Test]
    public void Its_solvers_are_the_nearest_variants_of_the_committed_fit()
    {
        var nearest = Committed("fit.csv").Where(row => row["layout"] == "" && row["held_out"] == "").Select(row => row["variant"]);
        var variants = Workspace.ReadManifest("readings").Solvers.Where(solver => nearest.Contains(solver.Label));

        Assert.That(Workspace.ReadManifest("paper").Heuristics.Select(solver => solver.Options), Is.EqualTo(variants.Select(solver => solver.Options)));
    }

    [Test]
    public void Every_saved_plan_is_feasible_and_evaluates_to_its_cost()
    {
        Assert.That(Rows("runs.csv"), Has.Count.EqualTo(198));
        foreach (var run in Rows("runs.csv"))
        {
            var priced = JsonNode.Parse(
                here.Cli("evaluate", Network(run), "--horizon", run["horizon"], "--interest-rate", run["interest_rate"], "--plan", Plan(run), "--json").Out);

            Assert.That((double)priced["cost"], Is.EqualTo(Number(run["cost"])));
            Assert.That(
                priced["fec"].AsArray().Skip(1).Max(fec => (double)fec),
                Is.EqualTo(Number(run["max_fec"])).And.AtMost(Number(run["fec_limit"]) + 1e-9));
        }
    }

    [Test, Platform(Exclude = "Win")]
    public void Every_saved_plan_prices_the_same_in_an_independent_program()
    {
        var runs = Rows("runs.csv").DistinctBy(run => (Scenario(run), File.ReadAllText(Plan(run)))).ToList();
        var calls = runs.Select(run => string.Join('\t', Python.Audit, Network(run), run["horizon"], run["interest_rate"], Plan(run)));

        // In one process, since starting Python takes longer than pricing a plan.
        const string EachCall = "import runpy, sys\nfor call in sys.argv[1:]: sys.argv = call.split('\\t'); runpy.run_path(sys.argv[0], run_name='__main__')";
        var answers = Python.Run(["-c", EachCall, .. calls]).Split("cost")[1..];
        Assert.That(answers, Has.Length.EqualTo(runs.Count));
        foreach (var (run, words) in runs.Zip(answers.Select(answer => $"cost{answer}".Trim().Split())))
        {
            Assert.That(Number(words[1]), Is.EqualTo(Number(run["cost"])).Within(1e-6));
            Assert.That(words[4..].Max(Number), Is.AtMost(Number(run["fec_limit"])));
        }
    }

    [TestCase("runs.csv", "solver,run,seed,status,cost,max_fec,lower_bound,evaluations,seconds,plan")]
    [TestCase("table.csv", "agh_best,agh_mean,agh_seconds,bps_best,bps_mean,bps_seconds,exact_best,exact_mean,exact_seconds,status,optimum,lower_bound")]
    [TestCase("boxplots.csv", "solver,runs,min,lower_whisker,q1,median,q3,upper_whisker,max,mean,outliers")]
    [TestCase("comparison.csv", "solver,statistic,published,ours,difference_percent,verdict")]
    public void Released_columns_keep_their_names_and_order(string file, string columns) =>
        Assert.That(here.Read($"results/paper/{file}"), Does.StartWith($"network,horizon,fec_limit,interest_rate,{columns}"));

    [Test]
    public void The_page_needs_no_other_file_and_reads_in_order()
    {
        var page = here.Read("results/paper/report.html");

        Assert.That(
            Heading().Matches(page).Select(match => match.Groups[1].Value),
            Is.EqualTo(new[] { "verdict", "table", "claims", "figures", "plans", "provenance" }));
        Assert.That(page, Does.Not.Match("src=\"(?!data:)|href=\"(/|http|file)").And.Not.Contain("<script").And.Not.Contain(AppContext.BaseDirectory));
    }

    [Test]
    public void Report_rebuilds_every_file_from_the_store_alone()
    {
        using var copy = new Workspace();
        foreach (var file in Directory.GetFiles(here["results/paper/store"]))
            copy.Write(Path.GetRelativePath(here.Root, file), File.ReadAllText(file));
        static List<string> Files(Workspace folder) =>
            [.. Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(folder.Root, file))];

        copy.Start("report", "paper").Finish().Expect(0);

        Assert.That(Files(copy), Is.EquivalentTo(Files(here)));
        Assert.That(Directory.GetFiles(copy["plots/paper"], "boxplot-*.png"), Has.Length.EqualTo(18));
        foreach (var file in Files(here).Where(file => Path.GetExtension(file) is ".csv" or ".md" or ".tex" or ".png"))
            Assert.That(File.ReadAllBytes(copy[file]).AsSpan().SequenceEqual(File.ReadAllBytes(here[file])), file);
    }

    [GeneratedRegex("<(?:h2|section) id=\"(\\w+)\"")]
    private static partial Regex Heading();

    private string[] OnEightyColumns()
    {
        var manifest = Workspace.ReadManifest("paper");
        var store = new RunStore(here["results/paper/store"]);
        var summary = new ExperimentSummary(manifest, RunTask.AllOf(manifest).ConvertAll(store.Find), store.PlanOf);
        using var screen = new StringWriter();
        new TerminalReport(summary, new Terminal(screen, TextWriter.Null, outputWidth: 80)).WriteBrief();
        var plain = Regex.Replace(screen.ToString(), @"\e\[\dm", "").ReplaceLineEndings("\n");
        return $"{plain}\n{outcome.Out.Trim().Split('\n')[^1]}".Split('\n');
    }

    private static List<Dictionary<string, string>> Committed(string file) => Workspace.ReadCsv(Path.Combine(Repository.Root, "results/readings", file));

    private static string Scenario(Dictionary<string, string> row) =>
        $"{row["network"]} {string.Join(' ', ScenarioColumns.Select(column => Number(row[column])))}";

    private static string Network(Dictionary<string, string> run) => Workspace.Bundled($"experiments/networks/{run["network"]}");

    private string Plan(Dictionary<string, string> run) => here[$"results/paper/{run["plan"]}"];

    private List<Dictionary<string, string>> Rows(string file) => here.Rows(file, "paper");
}
