using GridMaint.Commands;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public class TerminalTests : InQuickWorkspace
{
    [TestCase("agh, bps")]
    [TestCase("agh, bps, agh-plain, bps-plain")]
    [TestCase("{ solver: agh-plain, generations: [1, 2, 3, 4], population: [4, 5, 6], pair_search: [true, false] }")]
    public void The_verdict_leads_and_all_fits_one_screen_of_80_columns(string solvers)
    {
        Here.Edit("study.yaml", "agh, bps", solvers);
        Here.AddKeys("caveat: Mind the gap.");

        var lines = OnScreen("run", Here["study.yaml"], "--out", Here.Root);

        Assert.That(lines[0], Does.Match("did best|tie for first place"));
        Assert.That(lines, Has.Length.AtMost(30).And.All.Length.LessThan(80));
        Assert.That(lines, Has.Some.Contain("Mind the gap"));
        Assert.That(Here.PageText(), Does.Contain("Mind the gap"));
    }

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
