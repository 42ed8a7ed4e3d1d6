using System.Text.Json.Nodes;
using GridMaint.Commands;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

public class ManualTests
{
    [Test]
    public void Every_parameter_is_listed_with_its_default()
    {
        var page = File.ReadAllText(Workspace.Bundled("docs/algorithms.md"))
            + File.ReadAllText(Workspace.Bundled("docs/exact.md"));
        var entries = from kind in SolverCatalog.All
                      from parameter in kind.Parameters
                      select parameter.Get(kind.Defaults) is { } standard ? $"| `{parameter.Key}` | {Spell(standard)} |" : $"`{parameter.Key}`";

        Assert.That(entries.Where(entry => !page.Replace("`", "").Contains(entry.Replace("`", ""))), Is.Empty);
    }

    [Test]
    public void Every_manifest_key_is_described()
    {
        var page = File.ReadAllText(Workspace.Bundled("docs/manifest.md"));
        var schema = JsonNode.Parse(ManifestSchema.Build(Host.CatalogueOf([])));

        Assert.That(KeysIn(schema).Distinct().Where(key => !page.Contains($"`{key}`") && !page.Contains($" {key}: ")), Is.Empty);
    }

    private static string Spell(object value) => value is double number ? FormattableString.Invariant($"{number:0.######}") : SolverParameter.Spell(value);

    private static IEnumerable<string> KeysIn(JsonNode node) => node switch
    {
        JsonObject map => map.SelectMany(entry => KeysIn(entry.Value)).Concat((map["properties"] as JsonObject ?? []).Select(key => key.Key)),
        JsonArray list => list.SelectMany(KeysIn),
        _ => [],
    };
}
