using GridMaint.Input.Manifests;
using GridMaint.Running;

namespace GridMaint.Tests;

public class ManualTests
{
    [Test]
    public void Every_parameter_is_listed_with_its_default()
    {
        var page = File.ReadAllText(Workspace.Bundled("docs/algorithms.md"));
        var entries = from kind in SolverCatalog.All
                      from parameter in kind.Parameters
                      select parameter.Get(kind.Defaults) is { } standard ? FormattableString.Invariant($"| `{parameter.Key}` | {standard:0.######} |") : $"`{parameter.Key}`";

        Assert.That(entries.Where(entry => !page.Contains(entry)), Is.Empty);
    }

    [Test]
    public void Every_manifest_key_is_described()
    {
        var page = File.ReadAllText(Workspace.Bundled("docs/manifest.md"));
        string[] keys = [.. Keys.Top, .. Keys.Grid, .. Keys.Range, .. Keys.Network, .. Keys.Solver, .. Keys.Claim, .. Keys.Figures];

        Assert.That(keys.Where(key => !page.Contains($"`{key}`") && !page.Contains($" {key}: ")), Is.Empty);
    }
}
