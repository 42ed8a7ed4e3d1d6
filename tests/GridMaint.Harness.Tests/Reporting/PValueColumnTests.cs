using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Tests.Statistics;
using static GridMaint.Tests.Reporting.TableShapeTests;

namespace GridMaint.Tests.Reporting;

/// <summary>A table's p, and the tests that it is corrected over. Five runs that all beat five others give 2/252.</summary>
public class PValueColumnTests : WithGivenCosts
{
    private const string Sweep = "{ solver: agh, label: s, window: [2, 3, 4] }";

    private static readonly Wording Words = Wording.English;

    [Test]
    public void Mean_sd_is_one_cell_and_p_is_of_the_test_against_the_tables_first_heuristic()
    {
        (Solvers, Runs) = ($"exact, {A}, {B}, greedy", 8);
        OtherKeys = "tables: { columns: [mean_sd, p], solvers: [exact, b, a, greedy], decimals: 2 }";

        var table = new CostTable(GivenBinding("100! | 101 102 103 104 105 106 107 109 | 108 110 111 112 113 114 115 116 | 120"), Words).Build();

        // SciPy's mannwhitneyu gives 0.000311 for b against a, and binomtest 0.0078125 for each against greedy.
        // Holm's correction triples the first, and doubles the others.
        Assert.That(Show(table), Is.EqualTo(new[]
        {
            "exact: Optimum 100.00", "b: Mean ± std. dev. 112.38 ± 2.67", "a: Mean ± std. dev. *104.63 ± 2.67, p 0.0009", "greedy: Mean ± std. dev. 120.00, p 0.0156",
        }));
        Assert.That(table.Note, Does.EndWith("Mann-Whitney test of the runs against those of b, or the sign test where one of the two runs once, after Holm's correction over 3 tests. Some of those tests are not shown."));
    }

    [TestCase("a, b", 3, "Mann-Whitney test of the runs against those of a, after Holm's correction over 3 tests. Some of those tests are not shown. With 3 runs, no single scenario can")]
    [TestCase("a, b", 5, "Mann-Whitney test of the runs against those of a, after .* not shown.$")]
    [TestCase("greedy, a", 5, "sign test of the runs against those of greedy, after .* With 5 runs, .* at least 7.$")]
    public void The_note_on_p_says_where_the_runs_are_too_few_for_the_tests_shown(string shown, int runs, string note)
    {
        (Solvers, Runs, OtherKeys) = ($"{A}, {B}, greedy", runs, $"tables: {{ columns: p, solvers: [{shown}] }}");

        Assert.That(new CostTable(GivenBinding("1 | 2 | 3"), Words).Build().Note, Does.Match(note));
    }

    [Test]
    public void A_figure_of_some_scenarios_keeps_the_p_values_of_the_whole_study()
    {
        (Runs, OtherKeys) = (5, "tables: { columns: p }");
        var summary = GivenBinding("1 | 2", "1 | 2");

        var part = summary.Narrowed(summary.Manifest.Solvers, scenario => scenario == summary.Rows[0].Scenario);

        Assert.That(Show(new CostTable(part, Words).Build()), Is.EqualTo(new[] { "b: p 0.0159" }), "twice 2/252");
    }

    [Test]
    public void A_row_of_several_networks_has_no_p_and_one_heuristic_gets_a_warning()
    {
        (Networks, OtherKeys) = ("{ like: net, assets: 1, count: 2 }", "tables: { columns: [mean_sd, p], decimals: 1 }");

        var table = new CostTable(Given("1.5: 1 3 | 4", "1.5: 5 | 4"), Words).Build();

        Assert.That(Show(table), Is.EqualTo(new[] { "a: Mean ± std. dev. 3.5 ± 0.7", "b: Mean ± std. dev. 4.0 ± 0.0, p " }));
        Assert.That(table.Note, Does.Contain("A row that pools several networks has no p-value."));
        Solvers = A;
        Assert.That(Given("1.5: 1", "1.5: 1").Manifest.Warnings, Has.One.Contain("The column p needs two heuristics."));
    }

    [Test]
    public void In_a_sweep_it_is_corrected_over_the_cells_of_the_table()
    {
        (Solvers, Runs, OtherKeys) = (Sweep, 5, "tables: { columns: p }");

        var summary = GivenBinding("1 2 3 4 5 | 6 7 8 9 10 | 4.5 6 7 8 9", "1 2 3 4 5 | 3.5 6 7 8 9 | 1.5 2.5 3.5 4.5 5.5");
        var table = new CostTable(summary, Words).Build();

        // U is 0, 2, 1 and 10, so p is 2, 8, 4 and 174 in 252. Holm multiplies them by 4, 2, 3 and 1.
        Assert.That(Cells(table), Is.EqualTo(new[] { "0.0317", "0.0635", "0.0476", "0.6905" }));
        Assert.That(table.Note, Does.EndWith("after Holm's correction over 4 tests."));
        Assert.That(summary.Tests.Pairs[0].HolmP, Is.EqualTo(2 * 2 / 252.0).Within(1e-12), "statistics.csv keeps its families");
    }

    [Test]
    public void In_a_sweep_a_solver_that_is_not_shown_does_not_count()
    {
        (Solvers, Runs, OtherKeys) = ($"{A}, {B}, {Sweep}", 5, "tables: { columns: p, solvers: [b, a] }");

        var table = new CostTable(GivenBinding("1 | 2 | 3 | 4 | 5"), Words).Build();

        Assert.That(Cells(table), Is.EqualTo(new[] { "0.0079" }));
        Assert.That(table.Note, Does.EndWith("after Holm's correction over 1 test."));
    }

    [Test]
    public void In_a_sweep_the_rows_that_have_no_room_still_count()
    {
        (Solvers, Runs, OtherKeys) = (Sweep, 5, "tables: { columns: p }");

        var table = new CostTable(GivenBinding("1 | 2 | 3", "1 | 2 | 3"), Words, mostRows: 1).Build();

        Assert.That(Cells(table), Is.EqualTo(new[] { "0.0317", "0.0317" }));
        Assert.That(table.Note, Does.EndWith("over 4 tests. Some of those tests are not shown."));
    }

    [Test]
    public void In_a_sweep_the_networks_of_a_pooled_row_do_not_count()
    {
        (Solvers, Runs, Networks) = (Sweep, 5, "net, { like: net, assets: 1, count: 2 }");
        OtherKeys = "tables: { columns: p }";

        var table = new CostTable(Given("1.5: 1 | 2 | 3", "1.5: 1 | 2 | 3", "1.5: 1 | 2 | 3"), Words).Build();

        Assert.That(Cells(table), Is.EqualTo(new[] { "0.0159", "", "0.0159", "" }));
        Assert.That(table.Note, Does.Contain("over 2 tests. A row that pools"));
    }

    [Test]
    public void The_runs_that_a_sweep_needs_follow_from_the_tests_of_the_table()
    {
        (Solvers, Runs, OtherKeys) = (Sweep, 4, "tables: { columns: p }");

        // Four runs give 2/70 at best: enough for one test, and not for two.
        Assert.That(new CostTable(GivenBinding("1 | 2 | 3"), Words).Build().Note, Does.Match("With 4 runs, .* at least 5.$"));
    }

    [Test]
    public void With_layouts_it_is_corrected_over_them_all()
    {
        (Runs, Networks, OtherKeys) = (5, "net, { name: y, folder: net, layout: Y }", "tables: { columns: p }");

        var table = new CostTable(Given("1.5: 1 | 2", "1.5: 1 | 2"), Words).Build();

        Assert.That(Cells(table), Is.EqualTo(new[] { "0.0159", "0.0159" }));
    }

    [TestCase("", "0.0079", "over 1 test.")]
    [TestCase(", greedy", "0.0238", "over 3 tests. Some of those tests are not shown.")]
    public void Without_a_sweep_it_is_that_of_the_study_and_the_note_counts_the_tests(string hidden, string p, string note)
    {
        (Solvers, Runs, OtherKeys) = ($"{A}, {B}{hidden}", 5, "tables: { columns: p, solvers: [b, a] }");

        var table = new CostTable(GivenBinding("1 | 2 | 3"), Words).Build();

        Assert.That(Cells(table), Is.EqualTo(new[] { p }));
        Assert.That(table.Note, Does.EndWith(note));
    }

    [TestCase("1* | 2")]
    [TestCase("1 | 2*")]
    public void It_is_marked_where_either_solver_has_a_stand_in_plan(string row)
    {
        (Runs, OtherKeys) = (5, "tables: { columns: p }");

        Assert.That(Cells(new CostTable(GivenBinding(row), Words).Build()), Is.EqualTo(new[] { "0.0079†" }));
    }

    [Test]
    public void With_no_test_the_note_names_none()
    {
        OtherKeys = "tables: { columns: p }";

        Assert.That(new CostTable(GivenBinding("1 | -"), Words).Build().Note, Does.Not.Contain("Holm"));
    }

    private static IEnumerable<string> Cells(DisplayTable table) =>
        table.Columns.Where(column => column.Header == "p").SelectMany(column => column.Cells, (_, cell) => cell.Text);
}
