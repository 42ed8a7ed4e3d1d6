using GridMaint.Input;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Tables.Csv;
using GridMaint.Statistics;
using GridMaint.Tests.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>A swept parameter as a figure's x or panels. The quartiles are those of numpy.percentile.</summary>
[NeedsGraphics]
public class SweptBoxplotTests : WithGivenCosts
{
    private const string Row = "1.5: 101 102 104 108 | 103 | 105 | 107 | 109 | 111 | 100!";

    [SetUp]
    public void SweepTwoParameters() => (Runs, Solvers) = (
        4, $"{{ solver: bps, cooling_rate: [0.9, 0.8], window: [3, 2] }}, {{ solver: bps, label: c, cooling_rate: [0.7] }}, {A}, exact");

    [Test]
    public void In_the_file_it_is_a_key_and_the_solver_is_the_label_without_it()
    {
        using (var file = File.Create(Here["out.csv"]))
            BoxplotsCsv.Files(Summary("x: cooling_rate")).Last().Write(file);

        var rows = Workspace.ReadCsv(Here["out.csv"]);
        Assert.That(Here.Read("out.csv"), Does.StartWith("cooling_rate,solver,runs,min,"));
        Assert.That(rows.Select(row => $"{row["cooling_rate"]} {row["solver"]} {row["median"]}"), Is.EqualTo(
            new[] { "0.7 c 109", "0.8 bps[window=3] 105", "0.8 bps[window=2] 107", "0.9 bps[window=3] 103", "0.9 bps[window=2] 103" }));
        Assert.That((rows[3]["q1"], rows[3]["q3"], rows[3]["mean"]), Is.EqualTo(("101.75", "105", "103.75")));
    }

    [Test]
    public void Its_values_are_the_ticks_and_variants_that_differ_only_in_it_are_one_solver()
    {
        var summary = Summary("x: cooling_rate");
        var figure = new FigureData(summary).FiguresOf(FigureKinds.Custom).Single();

        Assert.That(figure.Data.Series.Select(series => series.Title), Is.EqualTo(new[] { "bps [window=3]", "bps [window=2]", "c" }));
        Assert.That(figure.Data.Series.Select(series => series.Pen.Color), Is.Unique);
        Assert.That(figure.Note, Does.Contain("Left out, for not sweeping cooling_rate: a.").And.Not.Contain("missing"));
        Assert.That(Drawn.Texts(Drawn.Of(summary, "custom")[0]), Is.SupersetOf(new[] { "cooling_rate", "0.7", "0.8", "0.9" })
            .And.Exactly(4).EqualTo("not run").And.None.Contain("cooling_rate="));
    }

    [Test]
    public void It_may_head_panels_under_its_title_beside_another_as_x()
    {
        var summary = Summary("x: window, panels: cooling_rate, language: pt", "titles: { cooling_rate: Resfriamento }");

        Assert.That(Drawn.Texts(Drawn.Of(summary, "custom")[0]), Is.SupersetOf(new[] { "Resfriamento = 0,8", "Resfriamento = 0,9", "window", "bps" }));
    }

    [TestCase("x: cooling_rate, solvers: a", "The x key 'cooling_rate' is unknown.")]
    [TestCase("x: window, panels: window", "Both x and panels have window.")]
    [TestCase("x: [window, population]", "No one solver sweeps window and population.")]
    public void One_that_its_solvers_do_not_sweep_is_refused(string keys, string cause)
    {
        Solvers = "{ solver: bps, cooling_rate: [0.9, 0.8], window: [3, 2] }, { solver: agh, label: a, population: [5, 6] }, exact";

        Assert.That(() => Summary(keys), Throws.TypeOf<InputException>().With.Message.Contain(cause));
    }

    [TestCase("x: cooling_rate, solvers: [bps, a]", 1)]
    [TestCase("panels: cooling_rate, solvers: [bps, a]", 1)]
    [TestCase("x: cooling_rate, solvers: [bps, c]", 0)]
    [TestCase("x: cooling_rate", 0)]
    public void A_solver_that_is_named_but_does_not_sweep_it_gets_a_warning(string keys, int count) => Assert.That(
        Summary(keys).Manifest.Warnings, Has.Exactly(count).Items.And.All.Contain("The figure 'tuning' leaves out 'a', for not sweeping cooling_rate."));

    private ExperimentSummary Summary(string keys, string otherKeys = "")
    {
        OtherKeys = $"figures: {{ custom: {{ name: tuning, {keys} }} }}\n{otherKeys}";
        return Given(Row);
    }
}
