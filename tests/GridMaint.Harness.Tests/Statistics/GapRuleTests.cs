using GridMaint.Experiments;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Tests.Reporting;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Statistics;

/// <summary>A study's gaps have one reference, and a scenario that lacks it has no gap anywhere.</summary>
public class GapRuleTests : WithGivenCosts
{
    private const string Counted = "Gaps leave out 1 scenario with no optimum or lower bound.";

    private static readonly Wording Words = Wording.English;

    [SetUp]
    public void AddAYardstick() => Solvers = $"{A}, {B}, exact";

    [TestCase("100!", "90!", "Optimum", 100, 90)]
    [TestCase("100!", "100>80", "Bound", 100, 80)]
    [TestCase("100!", "-", "Optimum", 100, null)]
    [TestCase("100>80", "100>0", "Bound", 80, null)]
    [TestCase("-", "-", "BestFound", 102, 102)]
    [TestCase("101>0", "-", "BestFound", 101, 102)]
    public void The_reference_is_a_bound_if_any_scenario_has_one(string first, string second, string name, double? one, double? other)
    {
        var summary = GivenBinding($"102 | 104 | {first}", $"102 | 104 | {second}");

        Assert.That($"{summary.GapReference}", Is.EqualTo(name));
        Assert.That(summary.Rows.Select(row => row.Reference), Is.EqualTo(new[] { one, other }));
    }

    [TestCase("-")]
    [TestCase("150>0")]
    public void A_scenario_with_no_bound_is_left_out_of_the_answer_and_the_tables_and_counted(string exact)
    {
        var summary = GivenBinding("102 | 104 | 100!", $"150 | 300 | {exact}");
        var table = new CostTable(summary, Words).Build([TableColumn.Mean, TableColumn.Gap]);

        Assert.That(new HeuristicFindings(summary, Words).Counts(), Does.StartWith(
            "Over 1 of 2 scenarios, the mean gap to the proven optimum is 2.00% for a and 4.00% for b.").And.EndWith(Counted));
        Assert.That(SummaryTable.Of(summary, Words).Omissions, Is.EqualTo(Counted));
        Assert.That(table.Groups[2].Columns[1].Cells.Select(cell => cell.Text), Is.EqualTo(new[] { "4.000", "" }));
        Assert.That(table.Note, Does.EndWith(Counted));
    }

    [Test]
    public void It_is_left_out_of_a_mean_over_generated_networks()
    {
        Networks = "{ like: net, assets: 1, count: 2 }";

        var summary = Given("1.5: 102 | 104 | 100!", "1.5: 150 | 300 | -");

        Assert.That(summary.Pools.Single().MeanGap(summary.Manifest.Solvers[1]), Is.EqualTo(4).Within(1e-9));
        Assert.That(new CostTable(summary, Words).Build().Note, Does.Contain(Counted));
    }

    [TestCase("custom")]
    [TestCase("overview")]
    [TestCase("gaps")]
    [TestCase("profile")]
    [TestCase("sweep")]
    [NeedsGraphics]
    public void It_is_left_out_of_the_figures(string kind)
    {
        (Solvers, OtherKeys) = ("{ solver: agh, window: [2, 3] }, exact", "figures: { custom: { name: g, measure: gap } }");
        var summary = GivenBinding("102 | 104 | 100!", "150 | 300 | -");

        var figure = new FigureData(summary).FiguresOf(FigureKinds.All.Single(each => each.Name == kind)).Single();

        Assert.That(figure.Note, Does.Contain(Counted));
        Assert.That(Drawn.Texts(Drawn.Of(summary, kind)[0]), Has.Some.Match(@"^4(\.0)?$"), "the axis suits a gap of 4%, and not one of 100%");
    }

    [Test, NeedsGraphics]
    public void A_scenario_whose_optimum_is_zero_is_left_out_for_that_reason()
    {
        const string Reason = "Gaps leave out 1 scenario whose lowest cost is zero, since there is no percentage of zero.";
        OtherKeys = "figures: { custom: { name: g, measure: gap } }";
        var summary = GivenBinding("102 | 104 | 100!", "0 | 0 | 0!");

        var table = SummaryTable.Of(summary, Words);
        var kinds = FigureKinds.All.Where(kind => kind.Name is "custom" or "profile");
        var notes = kinds.Select(kind => new FigureData(summary).FiguresOf(kind).Single().Note).ToList();

        Assert.That(table.Omissions, Is.EqualTo(Reason));
        Assert.That(table.Note, Does.EndWith("the 1 scenario with a proven optimum, among those counted."));
        Assert.That(notes, Has.Exactly(2).Contain(Reason).And.None.Contain("has results").And.None.Contain("no feasible plan"));
    }

    [TestCase("0", "0.000", false)]
    [TestCase("5", "", true)]
    public void The_table_of_costs_explains_a_gap_to_zero_where_its_cell_is_empty(string cost, string cell, bool isExplained)
    {
        var table = new CostTable(GivenBinding($"0 | {cost} | 0!"), Words).Build([TableColumn.Mean, TableColumn.Gap]);

        Assert.That(table.Groups[2].Columns[1].Cells[0].Text, Is.EqualTo(cell));
        Assert.That(table.Note.Contains("no percentage of zero", StringComparison.Ordinal), Is.EqualTo(isExplained));
    }

    [Test]
    public void A_part_of_a_study_keeps_the_reference_of_the_whole()
    {
        var summary = GivenBinding("102 | 104 | 100!", "150 | 300 | -");

        var part = summary.Narrowed([summary.Manifest.Solvers[0]], scenario => scenario == summary.Rows[1].Scenario);

        Assert.That(part.Rows.Single().GapPercent(300), Is.Null);
    }
}
