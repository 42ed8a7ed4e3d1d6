using System.Text.Json;
using System.Text.Json.Nodes;
using GridMaint.Input.Manifests;
using GridMaint.Running;
using Json.Schema;
using YamlDotNet.Serialization;

namespace GridMaint.Tests;

public class SchemaTests
{
    private static readonly string Text = ManifestSchema.Build(SolverCatalog.All);
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    private static IEnumerable<string> Examples => Directory.GetFiles(Workspace.Bundled("experiments"), "*.yaml").Select(Path.GetFileName);

    [Test]
    public void The_shipped_file_is_current() => Assert.That(
        File.ReadAllText(Workspace.Bundled($"experiments/{ManifestSchema.FileName}")),
        Is.EqualTo(Text),
        "Replace it with the one that 'gridmaint new' writes in an empty folder.");

    [Test]
    public void It_names_exactly_the_keys_that_the_reader_takes()
    {
        static IEnumerable<string> KeySets(JsonNode node) => node switch
        {
            JsonObject map => map.SelectMany(entry => KeySets(entry.Value)).Concat(map["properties"] is JsonObject keys ? [Sorted(keys.Select(key => key.Key))] : []),
            JsonArray list => list.SelectMany(KeySets),
            _ => [],
        };
        IEnumerable<string>[] read =
        [
            Keys.Top, Keys.Grid, Keys.Range, Keys.Network, Keys.Claim, Keys.Figures,
            .. SolverCatalog.All.Select(kind => Keys.Solver.Concat(kind.Parameters.Select(parameter => parameter.Key))),
        ];

        Assert.That(KeySets(JsonNode.Parse(Text)).Distinct(), Is.EquivalentTo(read.Select(Sorted)));
    }

    [TestCaseSource(nameof(Examples))]
    public void Each_example_satisfies_both_the_schema_and_the_reader(string name)
    {
        var path = Workspace.Bundled($"experiments/{name}");

        Assert.That(Accepts(File.ReadAllText(path)));
        Assert.That(ManifestReader.Read(path, SolverCatalog.All).Scenarios.Select(scenario => scenario.Problem.IsReachable), Is.Not.Empty.And.All.True);
    }

    [TestCase("draw: []", "draw: [table, boxplots, panels, gaps, convergence, profile, tradeoff, plan], formats: svg, language: pt-BR", true)]
    [TestCase("bps", "{ solver: bps, label: slow, cooling_rate: 0.99 }", true)]
    [TestCase("bps", "{ solver: bps, population: 9 }", false)]
    [TestCase("bps", "{ solver: bps, cooling_rate: 2 }", false)]
    [TestCase("bps", "bsp", false)]
    [TestCase("horizon: 3", "horizon: 101", false)]
    [TestCase("10%", "10", false)]
    [TestCase("runs", "rnus", false)]
    [TestCase("draw: []", "dpi: 601", false)]
    public void The_schema_and_the_reader_agree_on(string clean, string written, bool isValid)
    {
        using var here = new Workspace();
        here.Edit("study.yaml", clean, written);

        here.Cli("validate", here["study.yaml"]).Expect(isValid ? 0 : 2);
        Assert.That(Accepts(here.Read("study.yaml")), Is.EqualTo(isValid));
    }

    private static string Sorted(IEnumerable<string> keys) => string.Join(' ', keys.Order(StringComparer.Ordinal));

    private static bool Accepts(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build().Deserialize(yaml))).IsValid;
}
