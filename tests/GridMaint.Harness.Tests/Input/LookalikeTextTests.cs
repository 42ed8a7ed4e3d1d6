using GridMaint.Input;
using GridMaint.Input.Yaml;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class LookalikeTextTests : InWorkspace
{
    [TestCase("on", "true")]
    [TestCase("Yes", "true")]
    [TestCase("sim", "true")]
    [TestCase("VERDADEIRO", "true")]
    [TestCase("OFF", "false")]
    [TestCase("no", "false")]
    [TestCase("Não", "false")]
    [TestCase("nao", "false")]
    [TestCase("falso", "false")]
    [TestCase("0,1", "0.1")]
    [TestCase("-1,5e-2", "-0.015")]
    [TestCase("1.200,5", "1200.5")]
    [TestCase("10_000", "10000")]
    [TestCase("7,3 %", "0.073")]
    public void The_warning_says_what_to_write(string typed, string meant) => Assert.That(
        DoubtsAbout($"deep:\n  list:\n    - {typed}"),
        Is.EqualTo(new[] { $"m.yaml:3: warning: The program gets '{typed}' as text. Write {meant}, or put it in quotes if it is text." }));

    [Test]
    public void Quotes_true_numbers_and_other_words_get_none() =>
        Assert.That(DoubtsAbout("on: ['off', \"0,1\", true, False, 0.1, 1e3, 7, null, y, 1.2.3, 2-opt, none, '%']"), Is.Empty);

    [Test]
    public void The_program_gets_the_same_text_as_ever()
    {
        Here.Write("study.yaml", """
            solvers:
              - solver: program
                command: [python3, mine.py]
                sweep: { local_search: [on, off] }
                parameters:
                  noise: 0,1
            grids: { network: net, horizon: 2, fec_limit: 5, interest_rate: 10% }
            """);

        var manifest = Workspace.ReadManifest(Here["study.yaml"]);

        Assert.That(manifest.Solvers[1].Program.ParametersJson, Is.EqualTo("""{"noise":"0,1","local_search":"off"}"""));
        Assert.That(manifest.Warnings, Has.Count.EqualTo(3).And.One.StartsWith("study.yaml:6").And.Exactly(2).StartsWith("study.yaml:4"));
    }

    [Test]
    public void On_the_command_line_the_flag_is_named()
    {
        var problems = new ProblemList();

        InlineValue.Map(TextValue.OfFlag("--set", "{search: off}", problems));

        Assert.That(problems.Warnings, Has.One.Items.And.All.StartWith("--set: The program gets 'off' as text"));
    }

    private static List<string> DoubtsAbout(string parameters)
    {
        var doubts = new List<string>();
        var problems = new ProblemList(onDoubt: doubts.Add);
        LookalikeText.Warn(YamlParser.Parse(new TextFile("m.yaml", parameters, ""), problems), problems);
        return doubts;
    }
}
