using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Tests.Statistics;

namespace GridMaint.Tests.Reporting;

/// <summary>The columns and solvers that a manifest chooses, for costs that are given by hand.</summary>
public class TableShapeTests : WithGivenCosts
{
    private static readonly Wording Words = Wording.English;

    [Test]
    public void Each_column_has_its_statistic_in_the_order_asked_for()
    {
        (Solvers, Runs) = ($"{A}, {B}, {C}, exact", 5);
        OtherKeys = "tables: { columns: [worst, sd, median, gap, best], solvers: [b, a, exact] }";

        var table = new CostTable(GivenBinding("101 102 103 104 120 | 105 | 100 | 100!"), Words).Build();

        // numpy.std with ddof=1 gives 7.905694. Bold is among those shown, so c takes none.
        Assert.That(Show(table), Is.EqualTo(new[]
        {
            "b: Worst *105.0000, Std. dev. 0.0000, Median 105.0000, Gap % 5.000, Best 105.0000",
            "a: Worst 120.0000, Std. dev. 7.9056, Median *103.0000, Gap % 6.000, Best *101.0000",
            "exact: Optimum 100.0000",
        }));
    }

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
        Assert.That(table.Note, Does.EndWith("Mann-Whitney test of the runs against those of b, or the sign test where one of the two runs once, after Holm's correction."));
    }

    [TestCase("a, b", 3, "Mann-Whitney test of the runs against those of a, after Holm's correction. With 3 runs, no single scenario can")]
    [TestCase("a, b", 5, "Mann-Whitney test of the runs against those of a, after Holm's correction.$")]
    [TestCase("greedy, a", 5, "sign test of the runs against those of greedy, after Holm's correction. With 5 runs, .* at least 7.$")]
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
    public void With_generated_networks_each_is_a_mean_over_them()
    {
        (Solvers, Networks) = (A, "{ like: net, assets: 1, count: 2 }");
        OtherKeys = "tables: { columns: [best, worst, sd, seconds], decimals: 2 }";

        var table = new CostTable(Given("1.5: 1 3", "1.5: 5 5"), Words).Build();

        Assert.That(Show(table), Is.EqualTo(new[] { "a: Best 3.00, Worst 4.00, Std. dev. 0.71, Time (s) 1.5" }));
    }

    [Test]
    public void One_run_has_no_standard_deviation()
    {
        (Solvers, OtherKeys) = ("greedy", "tables: { columns: [mean, sd] }");

        Assert.That(Show(new CostTable(GivenBinding("2"), Words).Build()), Is.EqualTo(new[] { "greedy: Mean 2.0000, Std. dev. " }));
    }

    [Test]
    public void The_summary_shows_the_same_solvers_with_their_ranks_in_the_whole_study()
    {
        (Solvers, OtherKeys) = ($"{A}, {B}, {C}", "tables: { solvers: [b, a] }");

        var table = SummaryTable.Of(GivenBinding("2 | 3 | 1"), Words);

        var columns = table.Columns.ToDictionary(column => column.Header, column => column.Cells.Select(cell => cell.Text));
        Assert.That(columns["Solver"].Zip(columns["Mean rank"]), Is.EqualTo(new[] { ("b", "3.00"), ("a", "2.00") }));
        Assert.That(table.Omissions, Is.EqualTo("Ranks and tests are among all 3 heuristics of the study."));
    }

    [Test]
    public void A_heuristic_that_is_a_trifle_under_the_proven_plan_gives_the_optimum()
    {
        Solvers = $"{A}, exact";

        var summary = GivenBinding("999.9995 | 1000!");

        Assert.That(summary.Rows[0].Optimum, Is.EqualTo(999.9995));
        Assert.That(Show(new CostTable(summary, Words).Build())[1], Does.StartWith("exact: Optimum 999.9995"));
    }

    [TestCase("Time (ms): 18.0 160.0 0.3", 0.018, 0.16, 0.00028)]
    [TestCase("Time (ms): 7.10 0.07 19.00", 0.0071, 0.000066, 0.019)]
    [TestCase("Time (ms): 200 210", 0.2, 0.21)]
    [TestCase("Time (s): 61.20 1.25 < 0.01", 61.2, 1.25, 0.001)]
    [TestCase("Time (s): 1.0 0.0", 1, 0)]
    public void Times_share_their_unit_and_decimals(string expected, params double[] seconds)
    {
        var column = new TimeColumns(seconds.Cast<double?>(), Words).Of(seconds, time => time);

        Assert.That($"{column.Header}: {string.Join(' ', column.Cells.Select(cell => cell.Text))}", Is.EqualTo(expected));
    }

    private static string[] Show(DisplayTable table)
    {
        static string FirstRow(DisplayColumn column) => $"{column.Header} {(column.Cells[0].IsBold ? "*" : "")}{column.Cells[0].Text}";
        return [.. table.Groups.Skip(1).Select(group => $"{group.Title}: {string.Join(", ", group.Columns.Select(FirstRow))}")];
    }
}
