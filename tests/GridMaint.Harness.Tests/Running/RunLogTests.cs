using GridMaint.Files;
using GridMaint.Reporting;
using GridMaint.Running;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

public class RunLogTests : InWorkspace
{
    [Test]
    public void A_log_that_another_program_holds_is_given_up_with_one_warning()
    {
        Here.Write("results/study/run.log", "");
        using var said = new StringWriter();
        using (File.Open(Here["results/study/run.log"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            LogTo(said).Say("Solved.");

        Assert.That(said.ToString().Trim().Split('\n'), Has.Length.EqualTo(2).And.One.Contains("run.log cannot be written").And.One.StartsWith("Solved."));
    }

    [Test]
    public void A_report_shows_ten_failures_and_logs_them_all()
    {
        var errors = new ReportErrors(CancellationToken.None);
        foreach (var number in Enumerable.Range(1, 13))
            errors.Try($"Step {number}", () => throw new IOException("No room."));
        using var said = new StringWriter();

        errors.Show(LogTo(said));

        Assert.That(said.ToString(), Does.Contain("Step 10 failed").And.Not.Contain("Step 11").And.Contain("run.log has 3 more failures"));
        Assert.That(File.ReadAllLines(Here["results/study/run.log"]), Has.Exactly(13).Match(@"Step \d+ failed: No room"));
    }

    private RunLog LogTo(StringWriter said) => new(new Terminal(said, said), new OutputFolders(Here.Root, "study"));
}
