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
        Child.RunOrSkip("python3", "--version");

        Follow("own-algorithm.md");

        Assert.That(Here.Read("rivals.yaml").Trim().Split('\n'), Has.Length.AtMost(10));
        Assert.That(Here.Rows("table.csv", "rivals").Select(row => Number(row["greedy_gap_percent"])), Has.Exactly(2).InRange(0, 25));
        Assert.That(Here.Rows("statistics.csv", "rivals").Where(test => test["other_solver"] == "greedy").Select(test => test["solver"]).Distinct(),
            Is.EquivalentTo(new[] { "agh-plain", "bps-plain" }));
        Assert.That(Here.Read("plots/rivals/boxplot-case-i-h3-fec0.40-j10.svg"), Does.Contain("greedy"));
    }

    [Test, NonParallelizable]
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

    [GeneratedRegex("(?:as `(?<file>[\\w.]+)`[^\n]*\n\n)?```(?<language>yaml|latex|sh)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    private void Follow(string page) => FollowText(File.ReadAllText(Workspace.Bundled($"docs/{page}")));

    private void FollowText(string markdown)
    {
        foreach (Match example in Example().Matches(markdown))
        {
            var text = example.Groups["text"].Value;
            if (example.Groups["language"].Value != "sh")
            {
                Here.Write(example.Groups["file"].Value, text);
                continue;
            }

            foreach (var command in text.Trim().Split('\n'))
                Assert.That(Here.CliInside(command.Split(' ')[1..]).Expect(0).Error, Does.Not.Contain("warning"), command);
        }
    }
}
