using GridMaint.Commands;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public class TerminalTests : InQuickWorkspace
{
    [TestCase("agh, bps")]
    [TestCase("agh, bps, agh-plain, bps-plain")]
    [TestCase("{ solver: agh-plain, label: agh, generations: [1, 2, 3, 4], population: [4, 5, 6], pair_search: [true, false] }, bps")]
    public void The_table_comes_first_and_the_answer_last_within_80_columns(string solvers)
    {
        Here.Write("study.yaml", $$"""
            runs: 2
            solvers: [{{solvers}}, exact]
            grids: { network: net, horizon: 3, fec_limit: [0.3, 0.4], interest_rate: 0 }
            claims: { text: 'A claim in so many words that it cannot stand on one line beside its finding.', better: bps, than: agh }
            caveat: Mind the gap.
            figures: { draw: [] }
            """);

        var lines = OnScreen("run", Here["study.yaml"], "--out", Here.Root);

        var starts = lines.Select(line => line.Split(' ')[0]).Where(word => word is "Claim" or "Gaps" or "Optimum" or "Note" or "Open");
        Assert.That(starts, Is.EqualTo(new[] { "Claim", "Gaps", "Optimum", "Note", "Open" }));
        Assert.That(lines[..^1], Has.Length.AtMost(40).And.All.Length.LessThan(80));
        Assert.That(lines, Has.One.EndsWith("Mind the gap."));
        Assert.That(lines[^1], Is.EqualTo($"Open {Here["results/study/report.html"]}"));
        Assert.That(Here.PageText(), Does.Contain("Mind the gap"));
    }

    [Test]
    public void Validate_lists_the_first_30_scenarios()
    {
        Here.Write("study.yaml", "solvers: exact\ngrids: { network: net, horizon: 3, fec_limit: { from: 1, to: 32, step: 1 }, interest_rate: 5% }");

        var lines = OnScreen("validate", Here["study.yaml"]);

        Assert.That(lines, Has.Exactly(30).Match(@"^net +3 +\d+\.00 +5%$").And.One.EqualTo("and 2 more"));
    }

    [Test]
    public void The_help_of_run_lists_the_shipped_manifests() =>
        Assert.That(Here.Cli("run", "--help").Expect(0).Out, Does.Contain("paper-30-runs").And.Contain("tradeoff"));

    [Platform("Linux")]
    [TestCase(":0", false)]
    [TestCase("", true)]
    public void Open_hands_the_page_to_the_desktop_or_says_that_there_is_none(string display, bool saysSo)
    {
        Here.Write("study.yaml", "solvers: greedy\ngrids: { network: net, horizon: 1, fec_limit: 9, interest_rate: 0 }\nfigures: { draw: [] }");
        Here.Write("bin/xdg-open", $"#!/bin/sh\necho \"$1\" > '{Here["opened"]}'");
        Child.RunOrSkip("chmod", "+x", Here["bin/xdg-open"]);
        string[] desktop = ["env", "BROWSER=", "WAYLAND_DISPLAY=", $"DISPLAY={display}", $"PATH={Here["bin"]}:{Environment.GetEnvironmentVariable("PATH")}"];

        var outcome = Here.StartUnder(desktop, "run", "study.yaml", "--open").Finish().Expect(0);

        Assert.That(outcome.Error.Contains("no browser"), Is.EqualTo(saysSo));
        Assert.That(File.Exists(Here["opened"]) ? Here.Read("opened").Trim() : "", Is.EqualTo(display == "" ? "" : Here["results/study/report.html"]));
    }

    [Test, Platform("Linux")]
    public void The_browser_does_not_hold_our_output_open()
    {
        Here.Write("study.yaml", "solvers: greedy\ngrids: { network: net, horizon: 1, fec_limit: 9, interest_rate: 0 }\nfigures: { draw: [] }");
        Here.Write("bin/xdg-open", $"#!/bin/sh\nheld=$(readlink /proc/$$/fd/[012]); echo $held > '{Here["held"]}'");
        Child.RunOrSkip("chmod", "+x", Here["bin/xdg-open"]);
        string[] desktop = ["env", "DISPLAY=:0", $"PATH={Here["bin"]}:{Environment.GetEnvironmentVariable("PATH")}"];

        Here.StartUnder(desktop, "run", "study.yaml", "--open").Finish().Expect(0);

        Assert.That(Here.Read("held").Trim(), Is.EqualTo("/dev/null /dev/null /dev/null"));
    }

    [Test]
    public void Open_is_refused_where_no_page_is_written() =>
        Assert.That(Here.Run("--open", "--only", "solver=agh").Expect(2).Error, Does.Contain("no page is written"));

    [Test]
    public void Runs_that_get_no_page_show_the_caveat_too()
    {
        Here.AddKeys("caveat: Mind the gap.");

        Assert.That(Here.Run("--only", "solver=agh").Expect(0).Out, Does.Contain("Mind the gap"));
    }

    private string[] OnScreen(params string[] args)
    {
        using var output = new StringWriter();
        var terminal = new Terminal(output, TextWriter.Null, outputWidth: 80);
        Assert.That(Cli.Run(args, new Host(terminal, Here.Solvers, CancellationToken.None)), Is.Zero);
        var plain = output.ToString().Replace("\e[1m", "").Replace("\e[0m", "");
        return plain.ReplaceLineEndings("\n").TrimEnd().Split('\n');
    }
}
