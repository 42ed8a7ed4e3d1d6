using GridMaint.Experiments.Solvers;
using GridMaint.Running;
using GridMaint.Running.Programs;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>The clock stands still until a script makes the file "late", so no script has to be quick.</summary>
[Platform("Linux")]
public class ProgramCallTests : InWorkspace
{
    private const string Header = "echo equipment,year,action";

    // More than a pipe and its reader's buffer hold, so all that came before has been read once this is written.
    private const string UntilRead = "head -c 300000 /dev/zero | tr '\\0' ' '";

    private static readonly Problem OneLine = new(
        new Network([new("line", 0, 1, [new("none", 0, 1), new("pruning", 3, 0.5)])], [new("s", null, 1, 0)], [new("a", "s", "line")]),
        horizon: 1,
        fecLimit: 9,
        interestRate: 0);

    [Test]
    public void A_hang_is_stopped_after_its_time_limit_with_all_that_it_started()
    {
        const string Script = "echo thinking >&2; (sleep 600 & echo $! > orphan); touch late; sleep 600";

        Assert.That(() => Run(Script, new SolverStart(1, 10)), Throws.Exception.Message.Contains("past its time limit").And.Message.Contains("thinking"));
        Assert.That(Child.HasEnded(Here.Read("orphan")));
    }

    [Test]
    public void A_program_that_is_stopped_at_its_limit_keeps_its_best_whole_plan()
    {
        var script = $"echo $$ > self; {Header}; echo a,1,pruning; echo ---; {Header}; {UntilRead}; touch late; sleep 600";

        Assert.That(CostOf(Run(script, new SolverStart(1, 10), lateSeconds: 10)), Is.EqualTo(3));
        Assert.That(Child.HasEnded(Here.Read("self")));
    }

    [Test]
    public void A_program_with_one_plan_has_grace_but_not_under_restart()
    {
        var script = $"touch late; {Header}; echo a,1,pruning";

        Assert.That(Run(script, new SolverStart(1, 10), lateSeconds: 12.9).Trace.Single().Seconds, Is.EqualTo(12.9));
        Assert.That(
            () => Run($"{script}; sleep 600", new SolverStart(1, 10, HasGrace: false), lateSeconds: 10),
            Throws.Exception.Message.Contains("past its time"));
    }

    [Test]
    public void A_plan_that_is_still_being_printed_when_the_program_ends_is_read_whole()
    {
        var script = $"{Header}; (while kill -0 $$ 2>/dev/null; do sleep 0.01; done; echo a,1,pruning) &";

        Assert.That(CostOf(Run(script, new SolverStart(1, null))), Is.EqualTo(3));
    }

    [TestCase(false, 10.5)]
    [TestCase(true, 13.5)]
    public void A_plan_that_a_launchers_worker_prints_too_late_does_not_count(bool hasGrace, double lateSeconds)
    {
        var script = $"(while kill -0 $$ 2>/dev/null; do sleep 0.01; done; touch late; {Header}) &";
        Here.Write("mine.sh", script);

        // The launcher ends just in time, so the plan comes while we would still wait for its output to close.
        double Clock() => File.Exists(Here["late"]) ? lateSeconds : lateSeconds - 1;

        Assert.That(
            () => Run(new SolverStart(1, 10, hasGrace), Clock),
            Throws.Exception.Message.Contains("past its time").And.Property(nameof(ProgramException.FoundNoPlan)).True);
    }

    [Test]
    public void A_launchers_worker_is_stopped_at_the_limit_and_keeps_the_plans_that_it_printed_in_time()
    {
        var script = $"(while kill -0 $$ 2>/dev/null; do sleep 0.01; done; {Header}; echo a,1,pruning; echo ---; {UntilRead}; touch late; sleep 600) &";

        Assert.That(CostOf(Run(script, new SolverStart(1, 1, HasGrace: false), lateSeconds: 1)), Is.EqualTo(3));
    }

    [Test]
    public void An_output_that_never_ends_fails_the_run()
    {
        Here.Write("mine.sh", $"sleep 600 & echo $! > orphan; {Header}");
        var seconds = 0.0;

        Assert.That(() => Run(new SolverStart(1, null), () => seconds++), Throws.Exception.Message.Contains("the plan may be cut off"));
        Assert.That(Child.HasEnded(Here.Read("orphan")));
    }

    private static double CostOf(Solution solution) => OneLine.Evaluate(solution.Plan).Cost;

    private Solution Run(string script, SolverStart start, double lateSeconds = 1000)
    {
        Here.Write("mine.sh", script);
        return Run(start, () => File.Exists(Here["late"]) ? lateSeconds : 0);
    }

    private Solution Run(SolverStart start, Func<double> clock)
    {
        var program = new OutsideProgram(["sh", "mine.sh"], Here.Root, "{}", [], "study.yaml:1");
        return new ProgramCall(program, start, OneLine, clock).Run("{}", new HashSet<string>(), CancellationToken.None);
    }
}
