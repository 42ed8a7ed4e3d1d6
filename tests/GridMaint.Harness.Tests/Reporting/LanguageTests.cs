using System.Text.RegularExpressions;
using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Published;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public partial class LanguageTests : InQuickWorkspace
{
    private static readonly IReadOnlyDictionary<string, string> English = Phrases.In(Language.English);

    [Test]
    public void Both_languages_have_the_same_keys_and_placeholders()
    {
        static string Shape(KeyValuePair<string, string> phrase) =>
            $"{phrase.Key} {string.Concat(Placeholder().Matches(phrase.Value).Select(hole => hole.Value).Order())}";

        Assert.That(Phrases.In(Language.Portuguese).Select(Shape), Is.EquivalentTo(English.Select(Shape)));
    }

    [Test]
    public void Every_key_that_the_code_or_the_template_names_has_a_phrase()
    {
        var folder = Path.Combine(Repository.Root, "harness/Reporting");
        var files = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);
        var source = string.Concat(files.Select(File.ReadAllText)) + Resources.Text("report.liquid");
        var families = English.Keys.Select(key => key.Split('.')[0]).ToHashSet();
        var lookedUp = LookUp().Matches(source).Select(match => match.Groups["key"].Value);
        var dotted = DottedText().Matches(source).Where(match => families.Contains(match.Groups["family"].Value));

        var keys = lookedUp.Concat(dotted.Select(match => match.Value.Trim('"'))).Distinct().ToList();

        Assert.That(keys, Has.Count.GreaterThan(100));
        Assert.That(keys.Except(English.Keys), Is.Empty);
    }

    [Test]
    public void Every_column_of_costs_has_a_heading()
    {
        var ofCosts = Enum.GetValues<TableColumn>().Except([TableColumn.Gap, TableColumn.Seconds, TableColumn.P]);

        Assert.That(ofCosts.Select(column => column.Phrase()), Is.SubsetOf(English.Keys));
    }

    [TestCase("reference", typeof(GapReference))]
    [TestCase("verdict", typeof(Verdict))]
    [TestCase("outcome", typeof(ClaimOutcome))]
    [TestCase("obstacle", typeof(ClaimObstacle))]
    public void Every_case_that_is_shown_by_its_name_has_a_phrase(string prefix, Type cases) =>
        Assert.That(Enum.GetNames(cases).Select(name => $"{prefix}.{name.ToLowerInvariant()}"), Is.SubsetOf(English.Keys));

    [Test]
    public void Portuguese_needs_no_culture_data()
    {
        Here.Write("study.yaml", """
            runs: 3
            language: pt
            solvers: [{ solver: agh, generations: 1 }, exact]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            titles: { net: { en: Feeder, pt: Alimentador } }
            figures: { draw: [gaps], formats: svg }
            """);

        Here.StartWith("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1", "run", "study.yaml").Finish().Expect(0);

        Assert.That(Here.Read("results/study/table.md"), Does.StartWith("| Rede | HP | FEC | Juros | agh Melhor |"));
        Assert.That(Here.Read("results/study/table.tex"), Does.Contain(@"Alimentador & 3 & 0,30 & 10\%"));
        Assert.That(Here.Read("results/study/report.html"), Does.Contain("<html lang=\"pt-BR\">"));
        Assert.That(Here.PageText(), Does.Contain("Comprovado em 2 de 2 cenários").And.Not.Contain(" the "));
        Assert.That(Here.FigureTexts("gaps"), Does.Contain("Alimentador; HP 3; juros 10%").And.Contain("FEC 0,30"));
    }

    [Test]
    public void Titles_and_language_change_no_seed_stored_run_file_name_or_csv_file()
    {
        Here.Write("paper.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\nnet,3,0.3,0.1,agh,2,2\n");
        Here.Study = Here.Study with { Solvers = "[{ solver: agh, generations: [1, 2] }, bps, exact]", Figures = "{ formats: svg }" };
        Here.AddKeys("published: paper.csv", "claims: { text: { en: Mine., pt: Minha. }, better: bps, than: agh }");
        Here.Run().Expect(0);
        var before = Output();

        Here.AddKeys("language: pt", "titles: { agh: Genético, bps: Busca, net: Alimentador }");
        var outcome = Here.Run().Expect(0);

        var after = Output();
        var changed = after.Keys.Where(file => after[file] != before.GetValueOrDefault(file)).ToList();
        Assert.That(outcome.Error, Does.Contain(", 0 to solve"));
        Assert.That(after.Keys, Is.EquivalentTo(before.Keys));
        Assert.That(changed, Has.None.EndsWith(".csv").And.None.Contain("store"));
        foreach (var file in after.Keys.Where(file => Path.GetExtension(file) is ".md" or ".tex" or ".svg"))
            Assert.That(after[file], Does.Not.Match(@"(?<![:\w])(agh|bps|net)\b"), file);
    }

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex("""([wW]ords\[|Numbers\(|Planned\()"(?<key>[a-z][\w.-]*)"|"(?<key>[\w.-]+)" \| say""")]
    private static partial Regex LookUp();

    [GeneratedRegex("""(?<!\$)"(?<family>[a-z-]+)\.(?!csv|json|html)[a-z\d-]+(?:")""")]
    private static partial Regex DottedText();

    private Dictionary<string, string> Output() =>
        new[] { "results", "plots" }
            .SelectMany(folder => Directory.GetFiles(Here[folder], "*", SearchOption.AllDirectories))
            .ToDictionary(file => Path.GetRelativePath(Here.Root, file), File.ReadAllText);
}
