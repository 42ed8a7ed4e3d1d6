using System.Text.Json.Nodes;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

/// <summary>Badly scaled networks from outside the repository, each with the command that solves it.</summary>
public class AwkwardNetworkTests : InWorkspace
{
    [TestCase("bound-stalls-25", 3.726721)]
    [TestCase("two-tolerances", 455402.90)]
    public void The_known_optimum_is_proven(string name, double optimum)
    {
        var answer = Solve(name);

        Assert.That((string)answer["status"], Is.EqualTo("optimal"));
        Assert.That((double)answer["cost"], Is.EqualTo(optimum).Within(1e-4).Percent);
    }

    [Test]
    public void The_bound_does_not_stall_on_420_assets()
    {
        var answer = Solve("bound-stalls-420");

        Assert.That((double)answer["lower_bound"] / (double)answer["cost"], Is.InRange(1 - 1e-4, 1));
    }

    private JsonNode Solve(string name)
    {
        var folder = Outside.FindOrSkip($"faults/{name}");
        var flags = File.ReadAllText(Path.Combine(folder, "cmd.txt")).Trim().Split(' ')[3..];
        return JsonNode.Parse(Here.Cli(["solve", Path.Combine(folder, "n"), .. flags]).Expect(0).Out);
    }
}
