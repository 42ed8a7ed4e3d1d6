using GridMaint.Experiments;
using GridMaint.Input;
using GridMaint.Input.Yaml;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>Following a message must lead to what the user meant, and what is clear needs no message.</summary>
public class AdviceTests : InWorkspace
{
    private const string Study = "solvers: greedy\ngrids: { network: net, horizon: 3, fec_limit: 0.4, interest_rate: 10% }\n";

    [TestCase("média", "mean")]
    [TestCase("avg", "mean")]
    [TestCase("mediana", "median")]
    [TestCase("medain", "median")]
    [TestCase("min", "best")]
    [TestCase("melhor", "best")]
    [TestCase("max", "worst")]
    [TestCase("std", "sd")]
    [TestCase("tempo", "seconds")]
    [TestCase("mode", null)]
    [TestCase("sum", null)]
    public void A_hint_names_the_same_statistic_or_none_and_few_choices_are_all_listed(string typed, string? meant)
    {
        var hint = meant is null ? "" : $"Did you mean '{meant}'? ";

        Assert.That(
            RefusalOf($"tables: {{ columns: [{typed}] }}"),
            Does.EndWith($"is unknown. {hint}Use one of: best, mean, sd, median, worst, gap, seconds, mean_sd, p."));
    }

    [Test]
    public void A_number_may_have_its_keys_own_unit()
    {
        var manifest = Read("""
            time_limit: 2 s
            figures: { draw: [], dpi: 100dpi, custom: [{ name: f, measure: gap, range: { from: '0,5 %', to: 2% }, width_cm: 8cm }] }
            """);
        var figure = manifest.Figures.Custom.Single();

        Assert.That((figure.Boxplot.From, figure.Boxplot.To, figure.Style.WidthCm, figure.Style.Dpi), Is.EqualTo((0.5, 2, 8, 100)));
        Assert.That(manifest.Solvers[0].Options.TimeLimit, Is.EqualTo(2));
    }

    [TestCase("figures: { width_cm: 80mm }", "Write a number, in cm.")]
    [TestCase("time_limit: 200ms", "Write a number, in s.")]
    [TestCase("figures: { custom: [{ name: f, measure: seconds, range: { to: 2% } }] }", "Write a number, in s.")]
    [TestCase("figures: { custom: [{ name: f, measure: cost, range: { to: 2% } }] }", "Write a plain number, with no unit or %.")]
    public void Another_unit_is_refused(string keys, string remedy) => Assert.That(RefusalOf(keys), Does.EndWith(remedy));

    [TestCase("figures: { custom: [{ name: f, title: Limite de 0,55 }] }", "Limite de 0")]
    [TestCase("figures: { custom: [{ title: Custos, por algoritmo, name: f }] }", "Custos")]
    [TestCase("titles: { greedy: Guloso, simples }", "Guloso")]
    [TestCase("caveat: { en: Made up, not measured. }", "Made up")]
    public void Text_that_a_comma_cuts_is_to_be_put_in_quotes(string keys, string read) =>
        Assert.That(RefusalOf(keys), Does.Contain($":3: error: Inside braces, the comma ends the value '{read}'. Put text with a comma in quotes"));

    [TestCase(@"titles: { network: ""Rede \""piloto\"""" }", @"Rede ""piloto""")]
    [TestCase(@"titles: { network: ""Rede\tpiloto"" }", "Rede\tpiloto")]
    [TestCase(@"caveat: { published: ""One.\nTwo."" }", "One.\nTwo.")]
    [TestCase(@"caveat: 'Write network: ""C:\data"" here'", @"Write network: ""C:\data"" here")]
    [TestCase(@"published: ""C:\new\table.csv""", "C:/new/table.csv")]
    [TestCase(@"grids: { network: ""..\net\"" }", "../net/")]
    public void Only_in_a_path_is_a_backslash_a_folders_mark(string yaml, string text)
    {
        Here.Write("m.yaml", yaml);
        var problems = new ProblemList();

        var read = YamlParser.Parse(TextFile.Read(Here["m.yaml"], 1000, problems), problems);

        Assert.That(read.Scalars().Last().Text, Is.EqualTo(text));
    }

    private Manifest Read(string keys)
    {
        Here.Write("m.yaml", Study + keys);
        return Workspace.ReadManifest(Here["m.yaml"]);
    }

    private string RefusalOf(string keys)
    {
        Here.Write("m.yaml", Study + keys);
        return Here.Cli("validate", Here["m.yaml"]).Expect(2).Error.Trim().Split('\n').Single();
    }
}
