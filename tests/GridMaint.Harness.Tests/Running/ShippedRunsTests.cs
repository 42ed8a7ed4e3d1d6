using System.Security.Cryptography;
using System.Text;
using GridMaint.Running;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Users' stores hold the runs of the shipped manifests, so these never change. Other runs need a new manifest.</summary>
public class ShippedRunsTests
{
    private static readonly Dictionary<string, (int Count, string Hash)> Released = new()
    {
        ["equal-time"] = (1020, "c0121917b888"),
        ["generalise"] = (660, "e87ece16016e"),
        ["greedy"] = (288, "ef067430d9fa"),
        ["paper-30-runs"] = (1098, "37400a4b496f"),
        ["paper"] = (198, "3b1f08d2da66"),
        ["quick"] = (33, "7171b9f7d057"),
        ["readings"] = (29214, "256b780ca55e"),
        ["sensitivity"] = (54, "442dbd70f1eb"),
        ["strengthened"] = (378, "96feaa51a4cc"),
        ["textbook"] = (198, "6863a681f40a"),
        ["tradeoff"] = (50, "addcff9f0add"),
        ["v1.1/paper-30-runs"] = (1098, "392d4a7947b0"),
        ["v1.1/paper"] = (198, "6863a681f40a"),
        ["v1.1/quick"] = (33, "7a562b1522f2"),
        ["v1.1/readings"] = (13014, "466fa754f592"),
        ["v1.1/strengthened"] = (378, "251af787da18"),
        ["v1.3/equal-time"] = (720, "c29302f0289b"),
        ["v1/paper-30-runs"] = (1098, "d9296ef246fd"),
        ["v1/paper"] = (198, "066e61651327"),
        ["v1/quick"] = (21, "869656a8e3cb"),
        ["v1/sensitivity"] = (36, "7063a76604bc"),
        ["v1/tradeoff"] = (50, "addcff9f0add"),
    };

    private static IEnumerable<string> Shipped =>
        from file in Directory.GetFiles(Workspace.Bundled("experiments"), "*.yaml", SearchOption.AllDirectories)
        select Path.ChangeExtension(Path.GetRelativePath(Workspace.Bundled("experiments"), file), null).Replace('\\', '/');

    [Test]
    public void Every_shipped_manifest_is_listed() => Assert.That(Shipped, Is.EquivalentTo(Released.Keys));

    [TestCaseSource(nameof(Shipped))]
    public void Its_runs_are_those_that_were_released(string name)
    {
        var tasks = RunTask.AllOf(Workspace.ReadManifest(Workspace.Bundled($"experiments/{name}.yaml")));
        var lines = tasks.Select(task => FormattableString.Invariant($"{task.Solver.Label} {task.Seed} {task.Key} {task.Solver.Program?.Implementation}"));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines.Order(StringComparer.Ordinal))));

        Assert.That((tasks.Count, Convert.ToHexStringLower(hash)[..12]), Is.EqualTo(Released.GetValueOrDefault(name)));
    }
}
