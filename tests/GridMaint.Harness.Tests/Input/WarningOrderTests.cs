using System.Text.Json;
using GridMaint.Commands;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>What was not read is told before the result, and what may change a number after it.</summary>
public class WarningOrderTests : InWorkspace
{
    [SetUp]
    public void AddOneOfEachKind()
    {
        File.AppendAllText(Here["net/sections.csv"], "Total,,640,0\n");
        Here.Write("net/equipment.csv", "id,section,type,maker\na,trunk,line,us\n");
        Here.Study = Here.Study with { Solvers = "[exact]" };
    }

    [Test]
    public void On_one_screen_the_result_stands_between_them()
    {
        string[] terms = [Here["net"], "--horizon", "1", "--interest-rate", "0", "--fec-limit", "1"];
        string[] study = [Here["study.yaml"], "--out", Here.Root];
        string[][] commands =
            [["solve", .. terms], ["evaluate", .. terms], ["validate", terms[0]], ["validate", study[0]], ["run", .. study], ["report", .. study]];

        foreach (var command in commands)
        {
            using var screen = new StringWriter();
            var exitCode = Cli.Run(command, new Host(new Terminal(screen, screen), Here.Solvers, CancellationToken.None));

            var lines = screen.ToString().TrimEnd().ReplaceLineEndings("\n").Split('\n');
            Assert.That(exitCode, Is.Zero, $"{screen}");
            Assert.That(lines[0], Does.EndWith("warning: The column 'maker' is not read."), command[0]);
            Assert.That(lines[^2], Does.Contain("may change the numbers"), command[0]);
            Assert.That(lines[^1], Does.Contain("sections.csv:6: warning: The row 'Total'"), command[0]);
        }
    }

    [Test]
    public void Json_has_those_of_the_plan_too()
    {
        Here.Write("plan.csv", "equipment,year,action,crew\na,1,pruning,A\nTotal,,1,\n");

        var outcome = Here.Cli("evaluate", Here["net"], "--horizon", "1", "--interest-rate", "0", "--plan", Here["plan.csv"], "--json");

        var warnings = JsonDocument.Parse(outcome.Expect(0).Out).RootElement.GetProperty("warnings").EnumerateArray();
        var places = warnings.Select(warning => Path.GetFileName(warning.GetString().Split(": warning")[0]));
        Assert.That(places, Is.EqualTo(new[] { "equipment.csv:1", "plan.csv:1", "sections.csv:6", "plan.csv:3" }));
    }
}
