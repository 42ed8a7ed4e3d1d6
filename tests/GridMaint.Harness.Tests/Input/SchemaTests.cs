using System.Text.Json;
using GridMaint.Commands;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Tests.Support;
using Json.Schema;
using YamlDotNet.Serialization;

namespace GridMaint.Tests.Input;

public class SchemaTests
{
    private static readonly string Text = ManifestSchema.Build(Host.CatalogueOf(SolverCatalog.All));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    private static IEnumerable<string> Examples => Directory.GetFiles(Workspace.Bundled("experiments"), "*.yaml").Select(Path.GetFileName);

    [Test]
    public void The_shipped_file_is_current()
    {
        var path = Path.Combine(Repository.Root, "experiments", ManifestSchema.FileName);
        if (File.ReadAllText(path) == Text)
            return;

        var current = Path.Combine(Directory.CreateTempSubdirectory("gridmaint-schema-").FullName, ManifestSchema.FileName);
        File.WriteAllText(current, Text);
        Assert.Fail($"The shipped schema is out of date. Replace it with the new one, and commit it:\ncp \"{current}\" \"{path}\"");
    }

    [TestCaseSource(nameof(Examples))]
    public void Each_example_satisfies_both_the_schema_and_the_reader(string name)
    {
        var path = Workspace.Bundled($"experiments/{name}");

        Assert.That(Accepts(File.ReadAllText(path)));
        Assert.That(Workspace.ReadManifest(path).Scenarios.Select(scenario => scenario.Problem.IsReachable), Is.Not.Empty.And.All.True);
    }

    [TestCase("draw: []", "draw: [table, boxplots, panels, gaps, convergence, profile, tradeoff, plan], formats: svg, language: pt-BR", true)]
    [TestCase("bps", "{ solver: bps, label: slow, cooling_rate: 0.99 }", true)]
    [TestCase("bps", "{ solver: bps, population: 9 }", false)]
    [TestCase("bps", "{ solver: bps, cooling_rate: 2 }", false)]
    [TestCase("bps", "{ solver: bps, cooling_rate: [0.9, 0.99] }", true)]
    [TestCase("bps", "{ solver: program, command: [python3, mine.py], parameters: { depth: 3 } }", true)]
    [TestCase("bps", "{ solver: program }", false)]
    [TestCase("bps", "program", false)]
    [TestCase("[0.30, 0.40]", "[{ by_year: [0.4, 0.35, 0.3] }, { slack: [10%, 0.5] }]", true)]
    [TestCase("[0.30, 0.40]", "{ slack: 10 }", false)]
    [TestCase("version: 1", "titles: { bps: BPS, net: { en: Mine, pt: Minha } }", true)]
    [TestCase("solvers: [agh, bps, exact]", "extends: quick", true)]
    [TestCase("solvers: [agh, bps, exact]", "", false)]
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

    private static bool Accepts(string yaml) =>
        Schema.Evaluate(
            JsonSerializer.SerializeToElement(new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build().Deserialize(yaml))).IsValid;
}
