using System.Text.Json.Nodes;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

/// <summary>Networks that strain the exact solver: badly scaled, or with so many rates that it merges them.</summary>
public class AwkwardNetworkTests : InWorkspace
{
    [TestCase("bound-stalls-25", "7", "0.3516384628780253", "0.1", 3.726721)]
    [TestCase("two-tolerances", "3", "0.0008886730479589726", "0", 455402.90)]
    [TestCase("merged-rates", "20", "1", "0.1", 5.209398)]
    public void The_known_optimum_is_proven(string name, string horizon, string limit, string interest, double optimum)
    {
        var answer = Solve(name, horizon, limit, interest);

        Assert.That((string)answer["status"], Is.EqualTo("optimal"));
        Assert.That((double)answer["cost"], Is.EqualTo(optimum).Within(1e-4).Percent);
    }

    [Test]
    public void The_bound_does_not_stall_on_420_assets()
    {
        var answer = Solve("bound-stalls-420", "7", "4.212917953237613", "0.5", "--gap", "0.01%");

        Assert.That((double)answer["lower_bound"] / (double)answer["cost"], Is.InRange(1 - 1e-4, 1));
    }

    private JsonNode Solve(string name, string horizon, string limit, string interest, params string[] flags)
    {
        string[] terms = ["--horizon", horizon, "--fec-limit", limit, "--interest-rate", interest];
        var network = Workspace.Bundled($"Fixtures/exact/{name}");
        return JsonNode.Parse(Here.Cli(["solve", network, .. terms, .. flags, "--json"]).Expect(0).Out);
    }
}
