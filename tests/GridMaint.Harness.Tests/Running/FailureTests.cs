using System.Text;
using GridMaint.Commands;
using GridMaint.Experiments.Solvers;
using GridMaint.Files;
using GridMaint.Running;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>What is kept, and what the user is told, when something other than a solver fails.</summary>
public class FailureTests : InQuickWorkspace
{
    [Test]
    public void A_bug_leaves_its_trace_in_the_log()
    {
        Here.Solvers = [.. Here.Solvers, SolverKind.Of<ProgramOptions>("broken", _ => throw new InvalidOperationException("a bug"))];
        Here.Write("study.yaml", "solvers: broken\ngrids: { network: net, horizon: 1, fec_limit: 9, interest_rate: 0 }");

        var outcome = Here.Run();

        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Error, Does.Contain("Unexpected InvalidOperationException: a bug").And.Contain("run.log").And.Not.Contain("   at "));
        Assert.That(Here.Read("results/study/run.log"), Does.Contain("   at ").And.Contain(nameof(FailureTests)));
    }

    [Test]
    public void A_bug_prints_its_trace_where_there_is_no_log()
    {
        using var said = new StringWriter();
        using var output = new FailingWriter(new InvalidOperationException("a bug"));

        Assert.That(Run(output, said, "validate", Here["net"]), Is.EqualTo(1));
        Assert.That(said.ToString(), Does.Contain("Unexpected InvalidOperationException: a bug").And.Contain("   at "));
    }

    [Test]
    public void A_bug_prints_its_trace_where_the_log_cannot_be_written()
    {
        Directory.CreateDirectory(Here["results/study/run.log"]);
        using var said = new StringWriter();
        using var output = new FailingWriter(new InvalidOperationException("a bug"));

        Assert.That(Run(output, said, "run", Here["study.yaml"], "--out", Here.Root), Is.EqualTo(1));
        Assert.That(said.ToString(), Does.Contain("a bug").And.Contain("   at "));
    }

    [Test, NeedsGraphics]
    public void With_all_messages_on_a_full_disk_the_whole_report_is_still_written()
    {
        Here.Write("study.yaml", """
            solvers: greedy
            grids: { network: net, horizon: 3, fec_limit: 0.3, interest_rate: 0 }
            figures: { draw: gaps, formats: svg }
            """);
        using var full = new FailingWriter(new IOException("No space left on device"));

        Assert.That(Run(full, full, "run", Here["study.yaml"], "--out", Here.Root), Is.EqualTo(1));
        foreach (var file in new[] { "results/study/table.csv", "results/study/report.html", "plots/study/gaps.svg" })
            Assert.That(Here[file], Does.Exist);
        Assert.That(Here.Read("results/study/run.log"), Does.Contain("Printing the results failed: No space left"));
    }

    [Test]
    public void Logs_that_share_a_file_lose_and_tear_no_line()
    {
        var terminal = new Terminal(TextWriter.Null, TextWriter.Null);
        string[] writers = ["first", "second", "third"];
        IEnumerable<string> LinesOf(string writer) => Enumerable.Range(1, 1000).Select(line => $"{writer} {line}");
        void Write(string writer) => new RunLog(terminal, new OutputFolders(Here.Root, "study")).WarnEach(LinesOf(writer));

        Task.WaitAll(writers.Select(writer => OwnThread.Run(() => Write(writer))));

        var entries = File.ReadAllLines(Here["results/study/run.log"]).Where(line => !line.Contains("GridMaint"));
        Assert.That(entries.Select(line => line.Split("[WRN] ")[^1]).Order(), Is.EqualTo(writers.SelectMany(LinesOf).Order()));
    }

    private int Run(TextWriter output, TextWriter error, params string[] args) =>
        Cli.Run(args, new Host(new Terminal(output, error), Here.Solvers, CancellationToken.None));

    private sealed class FailingWriter(Exception fault) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => throw fault;
    }
}
