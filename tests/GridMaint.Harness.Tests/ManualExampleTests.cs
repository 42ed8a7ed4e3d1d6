using System.Text.RegularExpressions;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

/// <summary>Follows a page of the manual in an empty folder: saves each manifest under its name, and runs each command.</summary>
public partial class ManualExampleTests : InWorkspace
{
    [Test]
    public void Add_a_scenario()
    {
        Follow("add-a-scenario.md");

        Assert.That(Here.Read("longer.yaml").Trim().Split('\n'), Has.Length.AtMost(5));
        Assert.That(Here.Rows("table.csv", "longer").Select(row => row["horizon"]), Has.Exactly(19).Items.And.One.EqualTo("7"));
        Assert.That(Here.Rows("comparison.csv", "longer"), Has.Count.EqualTo(72));
    }

    [Test, Platform(Exclude = "Win")]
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

    [GeneratedRegex("(?:as `(?<file>[\\w.]+)`[^\n]*\n\n)?```(?<language>yaml|sh)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    private void Follow(string page)
    {
        foreach (Match example in Example().Matches(File.ReadAllText(Workspace.Bundled($"docs/{page}"))))
        {
            var text = example.Groups["text"].Value;
            if (example.Groups["language"].Value == "yaml")
            {
                Here.Write(example.Groups["file"].Value, text);
                continue;
            }

            foreach (var command in text.Trim().Split('\n'))
                Assert.That(Here.Start(command.Split(' ')[1..]).Finish().Expect(0).Error, Does.Not.Contain("warning"), command);
        }
    }
}
