using System.Text.RegularExpressions;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Tests.Reporting;
using GridMaint.Tests.Support;
using SkiaSharp;

namespace GridMaint.Tests;

/// <summary>Follows a page of the manual in an empty folder: saves each manifest under its name, and runs each command.</summary>
public partial class ManualExampleTests : InWorkspace
{
    // Several examples have these, which are solved only once here.
    private static readonly Lazy<Dictionary<string, string>> PapersRuns = new(() =>
    {
        using var folder = new Workspace();
        folder.Cli("run", "paper", "--shard", "1/1", "--out", folder.Root).Expect(0);
        return Directory.GetFiles(folder["results/paper/store"]).ToDictionary(Path.GetFileName, File.ReadAllText);
    });

    [Test]
    public void Add_a_scenario()
    {
        Follow("add-a-scenario.md");

        Assert.That(Here.Read("longer.yaml").Trim().Split('\n'), Has.Length.AtMost(5));
        Assert.That(Here.Rows("table.csv", "longer").Select(row => row["horizon"]), Has.Exactly(19).Items.And.One.EqualTo("7"));
        Assert.That(Here.Rows("comparison.csv", "longer"), Has.Count.EqualTo(72));
        foreach (var question in new[] { "dearer", "larger" })
        {
            var figure = Regex.Match(File.ReadAllText(Workspace.Bundled("docs/add-a-scenario.md")), $"plots/{question}/trend[^`]+").Value;
            Assert.That(Here.Read($"{question}.yaml").Trim().Split('\n'), Has.Length.AtMost(8));
            Assert.That(Here.Read(Path.ChangeExtension(figure, "svg")), Does.Contain("Mean gap").And.Contain("BPS"));
        }
    }

    [Test, Platform(Exclude = "Win")]
    public void Compare_your_algorithm()
    {
        Python.Require();
        var page = File.ReadAllText(Workspace.Bundled("docs/own-algorithm.md"));
        const string Race = "time_limit: 0.5\nrestart: true";
        Assert.That(page, Does.Contain(Race));

        // A test may not race the clock, so here each solver runs once to its own end.
        FollowText(page.Replace(Race, "time_limit: 1000000", StringComparison.Ordinal));

        Assert.That(Here.Rows("summary.csv", "tune"), Has.Count.EqualTo(3));
        Assert.That(
            Here.Rows("summary.csv", "compare").Select(row => $"{row["solver"]} {row["n"]}"),
            Is.EqualTo(new[] { "mine 8", "mine-old 8", "bps-plain 8", "greedy 8" }));
        Assert.That(Here.Rows("traces.csv", "compare").Select(row => row["solver"]), Does.Contain("mine"));
        Latex.Require("tcrm1000.tfm");
        Here.Write("article.tex", """
            \documentclass{article}\usepackage{booktabs,graphicx}
            \begin{document}\input{results/compare/summary}\noindent\includegraphics[width=\linewidth]{plots/compare/convergence}\end{document}
            """);
        Assert.That(Here.CompileArticle(), Does.Contain("convergence.pdf").And.Not.Contain("Overfull"));
        var article = Child.RunOrSkip("pdftotext", Here["article.pdf"], "-").Out;
        Assert.That(article, Does.Contain("Friedman").And.Contain("own start-up"));
        Assert.That(Child.RunOrSkip("pdftotext", Here["plots/compare/convergence.pdf"], "-").Out, Does.Contain("mine-old").And.Contain("Seconds"));
    }

    [Test]
    public void The_readmes_recipes_and_the_Portuguese_start()
    {
        string Text(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

        StoreThePapersRuns("paper", "longer", "figure", "artigo");
        FollowText(Text("README.md"));
        Assert.That(Here.Rows("table.csv", "longer"), Has.Count.EqualTo(19));
        Assert.That(Here["plots/figure/desvios.png"], Does.Exist);

        FollowText(Text("LEIAME.md"));
        Assert.That(Here.Read("results/artigo/report.html"), Does.Contain("Não é possível confirmar nem refutar"));
        Assert.That(Here["plots/estudo/gaps.png"], Does.Exist);
    }

    [Test]
    public void The_baseline_of_the_reproduction()
    {
        var page = File.ReadAllText(Workspace.Bundled("docs/reproduction.md"));

        var said = FollowText(page[..page.IndexOf("\n## The fit", StringComparison.Ordinal)]);

        var distances = Regex.Matches(Here.Read("results/baseline/report.html") + said, @"are ([\d.]+%) away").Select(match => match.Groups[1].Value);
        Assert.That(page, Does.Contain($"the greedy plan | {string.Join(" | ", distances)} |"));
        Assert.That(said, Does.Contain("Present cost 121.746"));
    }

    [Test, NeedsGraphics]
    public void A_thesis_or_an_article()
    {
        if (!FontFamily.InstalledNames.Intersect(["Times New Roman", "Liberation Serif"]).Any())
            Assert.Ignore("Neither font of the examples is installed.");
        StoreThePapersRuns("thesis");

        Follow("publishing.md");

        var shown = Regex.Matches(File.ReadAllText(Workspace.Bundled("docs/publishing.md")), @"figures/([\w-]+\.png)").Select(match => match.Groups[1].Value);
        Assert.That(Directory.GetFiles(Here["plots"], "*.png", SearchOption.AllDirectories).Select(Path.GetFileName), Is.EquivalentTo(shown));
        using var picture = SKBitmap.Decode(Here["plots/thesis/column.png"]);
        Assert.That(picture.Width / 300.0 * 2.54, Is.EqualTo(8).Within(0.02));
        Assert.That(Here["results/thesis/table.xlsx"], Does.Exist);
        Latex.Require("tcrm1000.tfm");
        Here.CompileArticle();
        Assert.That(Here.CompileArticle(), Does.Contain("column.pdf").And.Not.Contain("Overfull").And.Not.Contain("undefined"));
    }

    [GeneratedRegex("(?:(?:as|como) `(?<file>[\\w.]+)`[^\n]*\n\n)?```(?<language>yaml|latex|sh)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    private void StoreThePapersRuns(params string[] studies)
    {
        foreach (var (name, content) in PapersRuns.Value)
            Array.ForEach(studies, study => Here.Write($"results/{study}/store/{name}", content));
    }

    private void Follow(string page) => FollowText(File.ReadAllText(Workspace.Bundled($"docs/{page}")));

    [Platform(Exclude = "Win")]
    [TestCase("README.md")]
    [TestCase("LEIAME.md")]
    public void The_install_recipe_tells_the_command_where_dotnet_is(string page)
    {
        var export = File.ReadLines(Path.Combine(Repository.Root, page)).Single(line => line.StartsWith("export DOTNET_ROOT=", StringComparison.Ordinal));

        var root = Child.RunOrSkip("sh", "-c", $"{export}; printenv DOTNET_ROOT").Out.Trim();

        Assert.That(Path.Combine(root, "host/fxr"), Does.Exist);
    }

    /// <summary>Returns what the commands print. Those that build and install the program are left to the CI script, and no browser is opened.</summary>
    private string FollowText(string markdown)
    {
        var said = "";
        var file = "";
        foreach (Match example in Example().Matches(markdown))
        {
            var text = example.Groups["text"].Value;
            if (example.Groups["language"].Value != "sh")
            {
                // An example with no name goes on from the one before.
                var name = example.Groups["file"];
                file = name.Success ? name.Value : file;
                Here.Write(file, name.Success ? text : Here.Read(file) + text);
                continue;
            }

            foreach (var command in text.Trim().Split('\n').Where(line => line.StartsWith("gridmaint ", StringComparison.Ordinal)))
            {
                // Only a child process shows what a native library writes to standard error.
                var outcome = Here.Start([.. command.Split(' ')[1..].Where(word => word != "--open")]).Finish().Expect(0);
                Assert.That(outcome.NotProgress, Is.Empty, command);
                said += outcome.Out;
            }
        }

        return said;
    }
}
