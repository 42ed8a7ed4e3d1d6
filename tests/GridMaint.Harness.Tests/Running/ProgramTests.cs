using System.Text.Json.Nodes;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>A user's own solver, played by shell scripts. The limit is slack, so the empty plan is feasible.</summary>
[Platform(Exclude = "Win")]
public class ProgramTests : InWorkspace
{
    private const string Header = "echo equipment,year,action";

    [SetUp]
    public void UseAProgram()
    {
        Here.Study = Here.Study with { Solvers = "[exact, { solver: program, label: mine, command: [sh, mine.sh] }]", Runs = "1", FecLimit = "9" };
        Here.Write("mine.sh", $"touch started; {Header}");
    }

    [Test]
    public void It_gets_the_problem_and_a_clean_network_and_its_plan_is_priced_afresh()
    {
        Here.Study = Here.Study with { Solvers = "[exact, { solver: program, label: mine, command: [sh, mine.sh, '$HOME; x'], time_limit: 30, parameters: { Depth: 3, tag: '3', weights: [0.5, true] } }]" };
        Here.Edit("net/equipment.csv", "north-line", "=linha nº 1");
        Here.Write("net/types.csv", Here.Read("net/types.csv").Replace(',', ';').Replace('.', ','));
        Here.Write("mine.sh", $"""
            cat > request.json; printf %s "$1" > argument
            cp -r "$(sed 's/.*"network":"\([^"]*\)".*/\1/' request.json)" copy
            {Header}; echo '=linha nº 1,2,pruning'
            """);

        RunAllowed().Expect(0);

        var (request, run) = (JsonNode.Parse(Here.Read("request.json")).AsObject(), Here.Rows("runs.csv")[1]);
        Assert.That((string)request["network"], Does.Not.Exist);
        request.Remove("network");
        Assert.That(request.ToJsonString(), Is.EqualTo(
            """{"horizon":3,"fec_limits":[9,9,9],"interest_rate":0.1,"discounting":"start-of-year","""
            + $"\"seed\":{run["seed"]},\"seed32\":{Number(run["seed"]) % (1L << 31)},\"time_limit\":30,"
            + "\"parameters\":{\"Depth\":3,\"tag\":\"3\",\"weights\":[0.5,true]}}"));
        Assert.That(Here.Read("argument"), Is.EqualTo("$HOME; x"));
        Assert.That(Here.Read("copy/types.csv"), Is.EqualTo(Workspace.SmallNetwork("types.csv")));
        Assert.That(Here.Read("copy/equipment.csv"), Does.Contain("\n=linha nº 1,north,line,\n"));

        // Pruning in year 2 costs 1, and lowers that line's rates from 0.1176 and 0.16464 to 0.0756 and 0.10584, at 2 a failure.
        var change = ((1 - (2 * 0.042)) / 1.1) - (2 * 0.0588 / 1.21);
        Assert.That(Number(run["cost"]) - Number(Here.Rows("runs.csv")[0]["cost"]), Is.EqualTo(change).Within(1e-12));
    }

    [Test]
    public void Nothing_starts_it_unasked()
    {
        Assert.That(Here.Run().Expect(2).Error, Does.Contain("study.yaml:3: error: The manifest would start the program 'sh mine.sh'"));
        Assert.That(Here.Cli("slurm", Here["study.yaml"], "--shards", "2", "--dry-run").Expect(2).Error, Does.Contain("--allow-programs"));
        Here.Cli("validate", Here["study.yaml"]).Expect(0);
        Here.Run("--only", "solver=exact").Expect(0);
        Here.Report().Expect(1);

        Assert.That(Here["started"], Does.Not.Exist);
        Assert.That(Here.Cli("slurm", Here["study.yaml"], "--shards", "2", "--dry-run", "--allow-programs").Expect(0).Out, Does.Contain(" --allow-programs\n"));
    }

    [TestCase("mine.sh", "touch started", "true", 1)]
    [TestCase("study.yaml", "mine.sh]", "mine.sh], parameters: { depth: 1 }", 1)]
    [TestCase("study.yaml", "mine.sh]", "mine.sh, -v]", 1)]
    [TestCase("weights.txt", "1", "2", 1)]
    [TestCase("study.yaml", "version: 1", "# a comment", 0)]
    public void The_store_notices_a_change_in_what_the_command_names(string file, string old, string replacement, int solved)
    {
        Here.Study = Here.Study with { Solvers = "[exact, { solver: program, label: mine, command: [env, MODEL=weights.txt, sh, mine.sh] }]" };
        Here.Write("weights.txt", "1");
        RunAllowed().Expect(0);
        Here.Edit(file, old, replacement);

        Assert.That(RunAllowed().Expect(0).Error, Does.Contain($"{solved} to solve"));
    }

    [TestCase("exit 3", "exited with code 3")]
    [TestCase("kill -SEGV $$", "exited with code 139")]
    [TestCase("yes north-line,1,pruning", "printed more than")]
    [TestCase("true", "printed no plan")]
    [TestCase("echo Solving...", "Line 1 of its output, 'Solving...', is not the header")]
    [TestCase("head -c 300 /dev/zero | tr '\\0' '\\377'", "is not the header")]
    [TestCase($"{Header}; echo north-line,1", "Line 2 of its output, 'north-line,1', does not have the 3 cells")]
    [TestCase($"{Header}; echo '\"north-line,1,pruning'", "Line 2 of its output")]
    [TestCase($"{Header}; echo west-line,1,pruning", "names equipment that is not in the network")]
    [TestCase($"{Header}; echo north-line,0,pruning", "has no year from 1 to 3")]
    [TestCase($"{Header}; echo north-line,1,service", "names an action that its type does not have")]
    [TestCase($"{Header}; echo north-line,1,pruning; echo north-line,1,none", "repeats an asset and year")]
    public void Misbehaving_fails_its_run_alone_with_the_end_of_its_errors(string script, string cause)
    {
        Here.Write("mine.sh", $"seq 100000 >&2; echo last words >&2; {script}");

        var errors = RunAllowed().Expect(1).Error;

        Assert.That(errors, Does.Contain(cause).And.Contain("100000\n    last words").And.Not.Contain("99000"));
        Assert.That(Here.Rows("runs.csv").Select(run => run["status"]), Is.EqualTo(new[] { "optimal", "failed" }));
    }

    [Test]
    public void A_plan_over_the_limit_fails()
    {
        Here.Study = Here.Study with { FecLimit = "0.35" };
        Here.Write("mine.sh", $"echo trust me >&2; {Header}");

        Assert.That(RunAllowed().Expect(1).Error, Does.Contain("in year 2, over the limit of 0.35").And.Contain("trust me"));
    }

    [TestCase("no-such-program", "was not found")]
    [TestCase("./mine.sh", "mine.sh")]
    public void A_program_that_cannot_start_fails(string program, string cause)
    {
        Here.Study = Here.Study with { Solvers = $"[exact, {{ solver: program, label: mine, command: {program} }}]" };

        Assert.That(RunAllowed().Expect(1).Error, Does.Contain(cause));
    }

    [Test]
    public void A_command_written_for_a_shell_is_refused()
    {
        Here.Study = Here.Study with { Solvers = "[exact, { solver: program, label: mine, command: sh mine.sh }]" };

        Assert.That(RunAllowed().Expect(2).Error, Does.Contain("Write [sh, mine.sh]"));
    }

    [Test]
    public void Plans_that_are_skipped_are_warned_of_in_every_report()
    {
        Here.Study = Here.Study with { FecLimit = "0.35" };
        Here.Cli("solve", Here["net"], "--horizon", "3", "--fec-limit", "0.35", "--interest-rate", "0.1", "--plan", Here["good.csv"]).Expect(0);
        Here.Write("mine.sh", $"{Header}; echo ---; cat good.csv; echo ---; {Header}");
        RunAllowed().Expect(0);

        Assert.That(
            Here.Report().Expect(0).Error,
            Does.Contain("mine, in 1 run: Some of its plans were over the FEC limit").And.Contain("after its last line ---"));
        Assert.That(Number(Here.Rows("table.csv")[0]["mine_gap_percent"]), Is.Zero);
    }

    [Test, Platform("Linux")]
    public void A_process_left_behind_by_a_good_run_neither_holds_it_up_nor_stays()
    {
        Here.Write("mine.sh", $"sleep 600 >/dev/null & echo $! > orphan; {Header}");

        RunAllowed().Expect(0);

        Assert.That(HasEnded("orphan"));
    }

    [Test, Platform("Linux")]
    public void When_we_are_killed_it_ends_too_and_the_next_run_removes_its_folder()
    {
        Here.Write("mine.sh", "cat > request.json; sleep 600 & echo $! > orphan; echo $$ > self; touch ready; wait");
        Directory.CreateDirectory(Here["temporary"]);
        Child Start() => Here.StartWith("TMPDIR", Here["temporary"], "run", "study.yaml", "--allow-programs");
        var child = Start().Until(() => File.Exists(Here["ready"]));
        var folder = (string)JsonNode.Parse(Here.Read("request.json"))["network"];

        child.Process.Kill();
        child.Finish();

        Assert.That(HasEnded("orphan") && HasEnded("self") && Directory.Exists(folder));
        Here.Write("mine.sh", Header);
        Start().Finish().Expect(0);
        Assert.That(folder, Does.Not.Exist);
    }

    [Test]
    public void A_log_that_the_command_names_is_named_as_the_cause_of_solving_again()
    {
        Here.Study = Here.Study with { Solvers = "[exact, { solver: program, label: mine, command: [sh, mine.sh, --log=trace.csv] }]" };
        Here.Write("mine.sh", $"echo $$ >> trace.csv; {Header}");
        RunAllowed().Expect(0);

        Assert.That(RunAllowed().Expect(0).Error, Does.Contain("of mine again: trace.csv has changed. If the program writes that file"));
    }

    [TestCase("[sh, mine.sh]")]
    [TestCase("./mine.sh")]
    public void A_script_with_Windows_line_ends_gets_its_true_cause(string command)
    {
        Here.Study = Here.Study with { Solvers = $"[exact, {{ solver: program, label: mine, command: {command} }}]" };
        Here.Write("mine.sh", $"#!/bin/sh\r\nif true; then\r\n{Header}\r\nfi\r\n");
        Child.RunOrSkip("chmod", "+x", Here["mine.sh"]);

        Assert.That(RunAllowed().Expect(1).Error, Does.Contain("mine.sh has Windows line ends"));
    }

    [Test]
    public void A_sweep_makes_a_variant_for_each_combination_merged_into_the_parameters()
    {
        Here.Study = Here.Study with { Solvers = "[exact, { solver: program, label: mine, command: [sh, mine.sh], parameters: { depth: 3 }, sweep: { Noise: [0.1, 2], mode: ['7', true] } }]" };
        Here.Write("mine.sh", $"sed 's/.*\"parameters\"://' >> seen; {Header}");

        Here.Run("--allow-programs", "--jobs", "1").Expect(0);

        Assert.That(Here.Rows("runs.csv").Skip(1).Select(run => run["solver"]), Has.Exactly(4).Items.And.One.EqualTo("mine[Noise=0.1,mode=true]"));
        Assert.That(File.ReadAllLines(Here["seen"]), Is.Unique.And.Contain("""{"depth":3,"Noise":2,"mode":"7"}}"""));
    }

    [TestCase("parameters: { a: 1 }, sweep: { a: [1, 2] }", "both fixed and swept")]
    [TestCase("sweep: { a: [1, 1] }", "repeats a value")]
    [TestCase("sweep: { a: [[1]] }", "must be a single value")]
    [TestCase("sweep: { a: [] }", "is empty")]
    public void A_bad_sweep_is_refused(string keys, string cause)
    {
        Here.Study = Here.Study with { Solvers = $"[exact, {{ solver: program, label: mine, command: [sh, mine.sh], {keys} }}]" };
        Assert.That(RunAllowed().Expect(2).Error, Does.Contain(cause));
    }

    [Platform("Linux")]
    [TestCase("INT")]
    [TestCase("TERM")]
    [TestCase("HUP")]
    public void An_interruption_leaves_no_child_behind_and_stores_no_failure(string signal)
    {
        Here.Write("mine.sh", "trap '' INT TERM; (sleep 600 & echo $! > orphan); echo $$ > self; touch ready; sleep 600");
        var child = Here.StartUnder(["env", "--default-signal"], "run", "study.yaml", "--allow-programs", "--jobs", "1")
            .Until(() => File.Exists(Here["ready"]));

        Child.RunOrSkip("sh", "-c", $"kill -{signal} {child.Process.Id}");

        child.Finish().Expect(130);
        Assert.That(HasEnded("orphan") && HasEnded("self"));
        Assert.That(Here.StoreFiles, Has.Length.EqualTo(1));
    }

    [Test]
    public void Solve_starts_a_program_that_is_typed_on_its_command_line()
    {
        Here.Write("mine.sh", $"cat > request.json; {Header}");

        Here.Start(
            "solve", "net", "--horizon", "3", "--fec-limit", "9", "--interest-rate", "0", "--seed", "7",
            "--solver", "program", "--set", "command=sh mine.sh", "--set", """parameters={"depth": 3}""").Finish().Expect(0);

        Assert.That(Here.Read("request.json"), Does.Contain("\"seed\":7").And.Contain("{\"depth\":3}"));
    }

    private Outcome RunAllowed() => Here.Run("--allow-programs");

    private bool HasEnded(string pidFile) => Child.HasEnded(Here.Read(pidFile));
}
