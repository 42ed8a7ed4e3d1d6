using GridMaint.Experiments;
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
    public void A_spread_over_generated_networks_is_said_to_be_within_each()
    {
        (Solvers, Networks) = (A, "{ like: net, assets: 1, count: 2 }");
        var table = new CostTable(Given("1.5: 1 1", "1.5: 5 5"), Words);

        Assert.That(Show(table.Build([TableColumn.MeanSd])), Is.EqualTo(new[] { "a: Mean ± std. dev. 3.0000 ± 0.0000" }));
        Assert.That(table.Build([TableColumn.MeanSd]).Note, Does.Contain("the spread of runs within a network"));
        Assert.That(table.Build([TableColumn.Sd]).Note, Does.Contain("the spread of runs within a network"));
        Assert.That(table.Build([TableColumn.Mean]).Note, Does.Not.Contain("spread"));
    }

    [TestCase("a, b", "")]
    [TestCase("a, greedy", "greedy is deterministic, so it ran once.")]
    public void A_table_remarks_only_on_the_solvers_that_it_shows(string shown, string remark)
    {
        (Solvers, OtherKeys) = ($"{A}, {B}, greedy, {C}", $"tables: {{ solvers: [{shown}] }}");
        var summary = GivenBinding("1 | 2 | 3 | 4*");

        Assert.That(new CostTable(summary, Words).Build().Conditions, Is.EqualTo(remark));
        Assert.That(SummaryTable.Of(summary, Words).Conditions, Is.EqualTo(remark));
    }

    [Test]
    public void The_comparison_has_no_remark_on_a_solver_that_was_not_published()
    {
        Solvers = $"{A}, greedy";
        Publish("1.01,a,1,1");
        var summary = GivenBinding("1 | 2");

        Assert.That(ComparisonTable.Of(summary, Words).Conditions, Is.Empty);
        Assert.That(AgreementTable.Of(summary, Words).Conditions, Is.Empty);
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

    internal static string[] Show(DisplayTable table)
    {
        static string FirstRow(DisplayColumn column) => $"{column.Header} {(column.Cells[0].IsBold ? "*" : "")}{column.Cells[0].Text}";
        return [.. table.Groups.Skip(1).Select(group => $"{group.Title}: {string.Join(", ", group.Columns.Select(FirstRow))}")];
    }
}
