using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public class UsersTextTests : InQuickWorkspace
{
    [TestCase(
        "<b>a_b & 50%</b>",
        "<b>a_b & 50%</b>",
        "&lt;b&gt;a_b &amp; 50%&lt;/b&gt;",
        @"&lt;b&gt;a\_b &amp; 50%&lt;/b&gt;",
        @"\textless{}b\textgreater{}a\_b \& 50\%\textless{}/b\textgreater{}")]
    [TestCase("=1+1", "'=1+1", "=1+1", "=1+1", "=1+1")]
    [TestCase(
        @"[red]|../\x", @"[red]|../\x", @"[red]|../\x", @"\[red\]\|../\\x", @"{[}red{]}\textbar{}../\textbackslash{}x")]
    public void A_label_stays_text_in_every_output(string label, string csv, string html, string markdown, string latex)
    {
        Here.Study = Here.Study with { Solvers = $"[agh, {{ solver: bps, label: '{label}' }}, exact]", Network = $"{{ folder: net, name: '{label}' }}" };
        Here.AddKeys($"caveat: '{label}'", $"cost_unit: '{label}'");
        Here.AddKeys($"claims: {{ text: '{label}', tie: [agh, '{label}'] }}");
        Here.Study = Here.Study with { Figures = "{ formats: svg }" };

        Assert.That(Here.Run().Expect(0).Out, Does.Contain(label));

        Assert.That(Here.Rows("runs.csv").Select(run => (run["network"], run["solver"])), Does.Contain((csv, csv)));
        Assert.That(Here.Rows("table.csv")[0].Keys, Does.Contain($"{csv}_best"));
        var plans = Here.Rows("runs.csv").Select(run => Here[$"results/study/{run["plan"]}"]);
        Assert.That(plans.Select(Path.GetDirectoryName), Is.All.EqualTo(Here["results/study/plans"]));
        (string, string)[] expected = [("report.html", html), ("table.md", markdown), ("table.tex", latex)];
        foreach (var (file, escaped) in expected)
        {
            var text = Here.Read($"results/study/{file}");
            Assert.That(text, Does.Contain(escaped));
            Assert.That(text.Replace(escaped, "", StringComparison.Ordinal), Does.Not.Contain(label));
        }

        Assert.That(Here.FigureTexts("gaps"), Does.Contain(label));
    }

    [Test]
    public void An_asset_named_like_a_formula_is_guarded_in_the_plan_and_read_back()
    {
        Here.Edit("net/equipment.csv", "trunk-line-1", "=SUM(A1)");
        string[] problem = [Here["net"], "--horizon", "3", "--interest-rate", "10%", "--plan", Here["plan.csv"]];

        var solved = Here.Cli(["solve", .. problem, "--fec-limit", "0.3"]).Expect(0).Out;
        var evaluated = Here.Cli(["evaluate", .. problem]).Expect(0).Out;

        Assert.That(Workspace.ReadCsv(Here["plan.csv"]).Select(row => row["equipment"]), Does.Contain("'=SUM(A1)"));
        Assert.That(solved, Does.EndWith(evaluated[evaluated.IndexOf("Work to do", StringComparison.Ordinal)..]));
    }
}
