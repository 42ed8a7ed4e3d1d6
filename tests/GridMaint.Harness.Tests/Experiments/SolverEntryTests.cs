using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;
using GridMaint.Solvers;
using GridMaint.Tests.Support;
using RangeAttribute = System.ComponentModel.DataAnnotations.RangeAttribute;

namespace GridMaint.Tests.Experiment;

public class SolverEntryTests
{
    private static readonly SolverKind Kind = SolverKind.Of<Options>("toy", _ => new ScriptedSolver(ScriptedSolver.Wasteful));
    private static readonly SolverEntry Plain = new("toy", Kind, new Options());
    private static readonly SolverEntry Swept = new("toy", Kind, new Options()) { Sweep = [new("share", 0.5), new("is_loud", true)] };

    private static readonly OutsideProgram Program = new(
        ["python3", "a.py"], Path.GetFullPath("study"), """{"depth":3}""", [FileAt("a.py", "aa"), FileAt("lib/b.py", "bb")], WrittenAt: "");

    public enum Pace
    {
        Slow,
        VeryFast,
    }

    [Test]
    public void A_variant_answers_to_its_own_label_and_to_its_familys()
    {
        string[] labels = ["toy", "toy[share=0.5,is_loud=true]", "toy[share=1]"];

        Assert.That((Plain.Label, Swept.Label), Is.EqualTo((labels[0], labels[1])));
        Assert.That(labels.Select(Swept.AnswersTo), Is.EqualTo(new[] { true, true, false }));
    }

    // Store keys are made of these, in this order.
    [Test]
    public void Changed_settings_are_spelt_in_the_order_of_their_keys()
    {
        (string Key, object Value)[] changes = [("pace", "very-fast"), ("max_evaluations", 77.0), ("is_loud", false), ("share", 0.25)];
        var options = changes.Aggregate(Kind.Defaults, (sofar, change) => Kind.Parameter(change.Key).With(sofar, change.Value));
        var entry = new SolverEntry("toy", Kind, options);

        Assert.That(options, Is.EqualTo(new Options { Pace = Pace.VeryFast, MaxEvaluations = 77, IsLoud = false }));
        Assert.That(Spelt(entry), Is.EqualTo("is_loud=false max_evaluations=77 pace=very-fast"));
        Assert.That((entry.MaxEvaluations, Plain.MaxEvaluations), Is.EqualTo((77, 1000)));
        Assert.That(Spelt(new SolverEntry("toy", Kind, new Options()) { Restarts = true }), Is.EqualTo("restart=true"));
        Assert.That(SolverParameter.Spell(null), Is.Empty);
    }

    [Test]
    public void A_parameters_rule_follows_from_its_type_and_range()
    {
        Assert.That(Kind.Parameter("max_evaluations").Rule, Is.EqualTo(NumberRule.Whole(int.MinValue, int.MaxValue)));
        Assert.That(Kind.Parameter("share").Rule, Is.EqualTo(NumberRule.Share));
        Assert.That(Kind.Parameter("gap").Rule, Is.EqualTo(new NumberRule(NumberForm.Fraction, 0, 1) { MostIsExcluded = true }));
        Assert.That(Kind.Parameter("time_limit").Rule, Is.EqualTo(NumberRule.Decimal(0, 1e6, "s") with { LeastIsExcluded = true }));
        Assert.That(new[] { Kind.Parameter("is_loud").Rule, Kind.Parameter("pace").Rule }, Is.All.Null);
        Assert.That(Kind.Parameters.Select(parameter => parameter.Choices).OfType<IReadOnlyList<string>>().Single(), Is.EqualTo(new[] { "slow", "very-fast" }));
        Assert.That(Kind.Parameter("unknown"), Is.Null);
    }

    [Test]
    public void A_program_is_known_by_its_command_its_parameters_and_its_files()
    {
        var kind = SolverCatalog.All.Single(kind => kind.IsProgram);
        var entry = new SolverEntry("mine", kind, kind.Defaults) { Program = Program };

        // The start of the SHA-256 of "aa", a line feed and "bb".
        Assert.That(entry.Implementation, Is.EqualTo("80c0d5c7137871ba"));
        Assert.That(Spelt(entry), Is.EqualTo("""command=["python3","a.py"] parameters={"depth":3}"""));
        Assert.That(Program.FileHashes, Is.EquivalentTo(new Dictionary<string, string> { ["a.py"] = "aa", ["lib/b.py"] = "bb" }));
        Assert.That(entry.MaxEvaluations, Is.Null);
    }

    [Test]
    public void A_file_that_is_named_by_its_absolute_path_is_stored_without_its_folder() =>
        Assert.That((Program with { Command = ["python3", Program.Files[1].Path] }).FileHashes.Keys, Is.EqualTo(new[] { "a.py", "b.py" }));

    [TestCase("v1/b.py", ExpectedResult = "v1/b.py")]
    [TestCase(@"C:\me\b.py", ExpectedResult = @"C:\me\b.py")]
    [TestCase("--with=v1/b.py", ExpectedResult = "v1/b.py")]
    [TestCase("lib.py", ExpectedResult = "b.py")]
    [TestCase("lib/b.py", ExpectedResult = "")]
    public string A_file_that_it_lacks_is_called_as_its_command_calls_it(string word) =>
        string.Concat((Program with { Command = ["python3", word] }).Lacks(new Dictionary<string, string> { ["b.py"] = "earlier" }));

    [Test]
    public void A_program_lacks_a_stored_file_that_it_has_neither_by_name_nor_by_content()
    {
        var stored = new Dictionary<string, string> { ["a.py"] = "edited", ["moved.py"] = "bb", ["gone.py"] = "cc" };

        Assert.That(Program.Lacks(stored), Is.EqualTo(new[] { "gone.py" }));
        Assert.That(Program.Lacks(null), Is.Empty);
    }

    [Test]
    public void A_variant_without_a_title_takes_its_familys_with_its_settings()
    {
        var ofFamily = new Titles(new Dictionary<string, Prose> { ["toy"] = new("Toy", "Brinquedo") });
        var ofVariant = new Titles(new Dictionary<string, Prose> { [Swept.Label] = new("Loud") });

        Assert.That(new Wording(Language.English, ofFamily).Title(Plain), Is.EqualTo("Toy"));
        Assert.That(new Wording(Language.Portuguese, ofFamily).Title(Swept), Is.EqualTo("Brinquedo [share=0,5; is_loud=true]"));
        Assert.That(new Wording(Language.Portuguese, ofVariant).Title(Swept), Is.EqualTo("Loud"));
        Assert.That(new Wording(Language.English, ofVariant).Title(Plain), Is.EqualTo("toy"));
    }

    [Test]
    public void A_published_row_is_found_by_label_before_family_and_by_layout_before_original()
    {
        var original = Handmade.OneLine.Named().At(4);
        var layouts = "ab".Select(name => Handmade.OneLine.Named($"net-{name}").AsLayout($"{name}", "net").At(4)).ToList();
        var table = new PublishedTable
        {
            File = FileAt("published.csv", ""),
            Decimals = 0,
            Unmatched = [],
            Rows = new Dictionary<ScenarioId, Dictionary<string, PublishedCosts>>
            {
                [original.Id] = new() { ["toy"] = new(1, null), [Swept.Label] = new(2, null) },
                [layouts[0].Id] = new() { ["toy"] = new(3, null) },
            },
        };

        Assert.That(new[] { Plain, Swept }.Select(solver => table.Find(original, solver).Best), Is.EqualTo(new[] { 1, 2 }));
        Assert.That(layouts.Select(layout => table.Find(layout, Swept)?.Best), Is.EqualTo(new double?[] { 3, null }));
        Assert.That(layouts.Select(layout => table.FindForLayout(layout, Swept).Best), Is.EqualTo(new[] { 3, 2 }));
    }

    private static InputFile FileAt(string path, string hash) => new(Path.GetFullPath($"study/{path}"), hash);

    private static string Spelt(SolverEntry entry) =>
        string.Join(' ', entry.ChangedSettings.Select(setting => $"{setting.Key}={SolverParameter.Spell(setting.Value)}"));

    private sealed record Options : SolverOptions
    {
        public Pace Pace { get; init; }

        public long MaxEvaluations { get; init; } = 1000;

        public bool IsLoud { get; init; } = true;

        [Range(0.0, 1.0)]
        public double Share { get; init; } = 0.25;

        [Range(0.0, 1.0, MaximumIsExclusive = true)]
        public double Gap { get; init; }
    }
}
