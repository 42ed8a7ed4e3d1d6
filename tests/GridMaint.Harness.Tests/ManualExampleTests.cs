using System.Text.RegularExpressions;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Tests.Reporting;
using GridMaint.Tests.Support;
using SkiaSharp;

namespace GridMaint.Tests;

/// <summary>Follows a page of the manual in an empty folder: saves each manifest under its name, and runs each command.</summary>
public partial class ManualExampleTests : InWorkspace
{
    [Test, NonParallelizable]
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
    [NonParallelizable]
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
            Is.EqualTo(new[] { "mine 4", "mine-old 4", "bps-plain 4", "greedy 4" }));
        Assert.That(Here.Rows("traces.csv", "compare").Select(row => row["solver"]), Does.Contain("mine"));
        Latex.Require("tcrm1000.tfm");
        Assert.That(Here.CompileArticle(), Does.Contain("convergence.pdf").And.Not.Contain("Overfull"));
        var article = Child.RunOrSkip("pdftotext", Here["article.pdf"], "-").Out;
        Assert.That(article, Does.Contain("Friedman").And.Contain("own start-up"));
        Assert.That(Child.RunOrSkip("pdftotext", Here["plots/compare/convergence.pdf"], "-").Out, Does.Contain("mine-old").And.Contain("Seconds"));
    }

    [Test, NonParallelizable]
    public void The_readmes_recipes_and_the_Portuguese_start()
    {
        string Text(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

        // Four of the examples have the paper's runs, which are solved only once here.
        Here.CliInside("run", "paper", "--shard", "1/1").Expect(0);
        foreach (var file in Directory.GetFiles(Here["results/paper/store"]))
        {
            foreach (var study in new[] { "longer", "figure", "artigo" })
                Here.Write($"results/{study}/store/{Path.GetFileName(file)}", File.ReadAllText(file));
        }

        FollowText(Text("README.md"));
        Assert.That(Here.Rows("table.csv", "longer"), Has.Count.EqualTo(19));
        Assert.That(Here["plots/figure/panels.pdf"], Does.Exist);

        FollowText(Text("LEIAME.md"));
        Assert.That(Here.Read("results/artigo/report.html"), Does.Contain("Não é possível confirmar nem refutar"));
        Assert.That(Here["plots/estudo/gaps.png"], Does.Exist);
    }

    [Test, NonParallelizable]
    public void The_baseline_of_the_reproduction()
    {
        var page = File.ReadAllText(Workspace.Bundled("docs/reproduction.md"));

        var said = FollowText(page[..page.IndexOf("\n## The fit", StringComparison.Ordinal)]);

        var distances = Regex.Matches(said, @"are ([\d.]+%) away").Select(match => match.Groups[1].Value);
        Assert.That(page, Does.Contain($"the greedy plan | {string.Join(" | ", distances)} |"));
        Assert.That(said, Does.Contain("Present cost 121.746"));
    }

    [Test, NonParallelizable, NeedsGraphics]
    public void A_thesis_or_an_article()
    {
        if (!FontFamily.InstalledNames.Intersect(["Times New Roman", "Liberation Serif"]).Any())
            Assert.Ignore("Neither font of the examples is installed.");
        var sections = File.ReadAllText(Workspace.Bundled("docs/publishing.md")).Split("\n## ");

        FollowText(sections[0] + sections[1]);
        using var picture = SKBitmap.Decode(Here["plots/quick/panels.png"]);
        Assert.That(picture.Width / 300.0 * 2.54, Is.EqualTo(16).Within(0.02));
        Assert.That(Here["results/quick/table.xlsx"], Does.Exist);
        Assert.That(Here.Read("results/quick/table.tex"), Does.Match(@"(?s)caption\{Custos [^.]*\}.*tabular.*Fonte: elaboração própria"));

        FollowText(sections[2]);
        Assert.That(Directory.GetFiles(Here["plots/quick"], "*.pdf"), Has.Length.EqualTo(3));
        Latex.Require("tcrm1000.tfm");
        Here.CompileArticle();
        Assert.That(Here.CompileArticle(), Does.Contain("gaps.pdf").And.Not.Contain("Overfull").And.Not.Contain("undefined"));
    }

    [GeneratedRegex("(?:(?:as|como) `(?<file>[\\w.]+)`[^\n]*\n\n)?```(?<language>yaml|latex|sh)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    private void Follow(string page) => FollowText(File.ReadAllText(Workspace.Bundled($"docs/{page}")));

    /// <summary>Returns what the commands print. Those that build and install the program are left to the CI script.</summary>
    private string FollowText(string markdown)
    {
        var said = "";
        foreach (Match example in Example().Matches(markdown))
        {
            var text = example.Groups["text"].Value;
            if (example.Groups["language"].Value != "sh")
            {
                Here.Write(example.Groups["file"].Value, text);
                continue;
            }

            foreach (var command in text.Trim().Split('\n').Where(line => line.StartsWith("gridmaint ", StringComparison.Ordinal)))
            {
                var outcome = Here.CliInside(command.Split(' ')[1..]).Expect(0);
                Assert.That(outcome.Error, Does.Not.Match("warning(?!: The machine was too busy)"), command);
                said += outcome.Out;
            }
        }

        return said;
    }
}
