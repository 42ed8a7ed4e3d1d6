using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>What a program gets of its parameters, and what the store makes of them.</summary>
[Platform(Exclude = "Win")]
public class ProgramParameterTests : InWorkspace
{
    [SetUp]
    public void WriteTheProgram() => Here.Write("mine.sh", "sed 's/.*\"parameters\"://' > seen; echo equipment,year,action");

    [TestCase("3", "3")]
    [TestCase("+007", "7")]
    [TestCase("18446744073709551615", "18446744073709551615")]
    [TestCase("1.0", "1.0")]
    [TestCase("-2.", "-2.0")]
    [TestCase("1e3", "1000.0")]
    [TestCase("1.0e+20", "1E+20")]
    [TestCase(".50", "0.5")]
    [TestCase("'1.0'", "\"1.0\"")]
    public void A_float_stays_a_float_and_an_integer_an_integer(string written, string json)
    {
        Run($"parameters: {{ deep: [{{ er: {written} }}] }}, sweep: {{ swept: [{written}] }}");

        Assert.That(Here.Read("seen").Trim(), Is.EqualTo("""{"deep":[{"er":N}],"swept":N}}""".Replace("N", json)));
    }

    [Test]
    public void Solve_keeps_a_float_too()
    {
        var command = $"[sh, -c, 'cd \"$0\"; sh mine.sh', '{Here.Root}']";

        Here.Cli("solve", Here["net"], "--horizon", "1", "--fec-limit", "9", "--interest-rate", "10%", "--solver", "program", "--set", $"command={command}", "--set", "parameters={a: 1.0, b: 3}").Expect(0);

        Assert.That(Here.Read("seen"), Does.StartWith("""{"a":1.0,"b":3}"""));
    }

    [Test]
    public void Of_the_runs_of_1_5_0_only_those_that_got_another_number_are_solved_again_with_their_labels_and_seeds()
    {
        Here.Unpack("released/v1.5-numbers");
        var before = Workspace.ReadCsv(Here["expected-runs.csv"]);

        var said = Here.Run("--allow-programs").Expect(0).Error;

        var after = Here.Rows("runs.csv");
        var solvedAgain = before.Zip(after).Where(run => run.First["seconds"] != run.Second["seconds"]);
        Assert.That(solvedAgain.Select(run => run.Second["solver"]), Is.EqualTo(new[] { "mine[trail=1]", "long" }));
        Assert.That(after.Select(run => (run["solver"], run["seed"])), Is.EqualTo(before.Select(run => (run["solver"], run["seed"]))));
        Assert.That(said, Does.Contain("1 stored run of mine again: it was given a number in another form"));
    }

    [Test]
    public void The_runs_of_1_5_1_are_reused()
    {
        Here.Unpack("released/v1.5.1");

        Assert.That(Here.Run("--allow-programs").Expect(0).Error, Does.Contain("4 reused from the store, 0 to solve"));
    }

    [TestCase("1", "1.0", 1)]
    [TestCase("1.0", "1", 1)]
    [TestCase("1.0", "1.00", 0)]
    public void The_store_tells_a_float_from_an_integer(string first, string second, int solved)
    {
        Run($"parameters: {{ trail: {first} }}");

        Assert.That(Run($"parameters: {{ trail: {second} }}"), Does.Contain($"{solved} to solve").And.Not.Contain("has changed"));
    }

    [TestCase("parameters: { config: modo-é.txt }", "", true)]
    [TestCase("parameters: { deep: [{ flag: --config=modo-é.txt }] }", "", true)]
    [TestCase("sweep: { config: [modo-é.txt, none], n: [1, 2] }", "", true)]
    [TestCase("parameters: { config: modo-é.txt }", ", ./modo-é.txt", false)]
    [TestCase("parameters: { modo-é.txt: other.txt, folder: net, empty: '' }", "", false)]
    public void One_line_says_that_a_file_is_not_watched_when_runs_are_reused(string keys, string arguments, bool isSaid)
    {
        Here.Write("modo-é.txt", "cheap");
        Assert.That(Run(keys, arguments), Does.Not.Contain("watched"));

        var lines = Run(keys, arguments).Split('\n').Where(line => line.Contains("watched")).ToList();

        Assert.That(lines, Has.Exactly(isSaid ? 1 : 0).Items.And.All.Contain(": modo-é.txt. ").And.All.Contain("name it in the command"));
        Assert.That(Here.Run("--allow-programs", "--fresh").Error, Does.Not.Contain("watched"));
    }

    private string Run(string keys, string arguments = "")
    {
        Here.Study = Here.Study with { Solvers = $"[{{ solver: program, label: mine, command: [sh, mine.sh{arguments}], {keys} }}]", Runs = "1", FecLimit = "9" };
        return Here.Run("--allow-programs").Expect(0).Error;
    }
}
