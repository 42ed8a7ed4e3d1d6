using GridMaint.Experiments;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Figures.Boxplots;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables.Csv;
using GridMaint.Tests.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>What a figure of boxes holds and says, for costs that are given by hand.</summary>
[NeedsGraphics]
public class BoxplotTests : WithGivenCosts
{
    private static readonly string[] TwoLimitsAtTwoRates =
        ["1.5: 100 102 | 104 | 100!", "1.5: 101 103 | 150 | 100!", "1.6: 101 | 101 | 100!", "1.6: 101 | 101 | 100!"];

    [SetUp]
    public void UseTwoRates() => (Solvers, Rates) = ($"{A}, {B}, exact", "0, 10%");

    [Test]
    public void Its_numbers_go_to_a_file_under_the_keys_of_its_panels_and_groups()
    {
        OtherKeys = "figures: { custom: { name: mine, measure: gap, x: fec_limit, panels: assets, solvers: a } }";

        using (var file = File.Create(Here["out.csv"]))
            BoxplotsCsv.Files(Given(TwoLimitsAtTwoRates)).Single(each => each.Name == "boxplots-mine.csv").Write(file);

        Assert.That(Here.Read("out.csv"), Does.StartWith(
            "assets,fec_limit,solver,runs,min,lower_whisker,q1,median,q3,upper_whisker,max,mean,outliers\n1,1.5,a,4,0,0,"));
        Assert.That(Workspace.ReadCsv(Here["out.csv"]).Select(row => Number(row["q3"])), Is.EqualTo(new[] { 2.25, 1 }).Within(1e-9));
    }

    [TestCase("measure: gap, x: fec_limit", "A box pools the scenarios that differ in interest rate. The gap is how far")]
    [TestCase("measure: gap, range: { to: 3.5 }", "off the axis: 4 values.")]
    [TestCase("measure: gap, scale: log", "The scale is logarithmic. An asterisk at the edge marks what lies off the axis: 1 value.")]
    [TestCase("range: { from: 100.5 }", "off the axis: 5 values.")]
    [TestCase("title: Mine, where: { fec_limit: 1.6 }", "In every scenario: net, HP 1, FEC 1.60.")]
    public void The_note_says_what_is_pooled_and_what_is_not_shown(string keys, string sentence) =>
        Assert.That(Custom(keys).Note, Does.Contain(sentence));

    [Test]
    public void A_plain_figure_is_titled_by_what_its_scenarios_share_and_has_nothing_to_excuse()
    {
        var figure = Custom("x: fec_limit");

        Assert.That(figure.Title, Is.EqualTo("Cost of each run: net, HP 1"));
        Assert.That(figure.Note, Does.Not.Match("pools|asterisk|percentage|left out|leaves out|gap|Slack|every scenario"));
    }

    [Test]
    public void Missing_runs_and_scenarios_with_no_plan_are_named()
    {
        var figure = Custom("measure: gap, x: fec_limit", "0.5: - | - | -", "0.5: - | - | -", "1.5: 101 | - | 100!", "1.5: 101 | 101 | 100!");

        Assert.That(figure.Note, Does.Contain("leaves out 2 scenarios with no feasible plan").And.Contain("Some boxes of b are left out"));
    }

    [TestCase("", "Our run; Proven optimum")]
    [TestCase("x: fec_limit", "a; b; Proven optimum")]
    [TestCase("x: fec_limit, marks: runs", "a; b; Our run")]
    [TestCase("measure: seconds, solvers: [exact], range: { from: 5 }", "Off the axis")]
    public void The_legend_names_what_is_marked(string keys, string legend) =>
        Assert.That(string.Join("; ", Custom(keys).LayOut().Legend.Select(entry => entry.Text)), Is.EqualTo(legend));

    [Test]
    public void A_solver_keeps_its_pen_in_a_figure_that_shows_fewer()
    {
        var all = Custom("measure: gap").Data.Series;

        Assert.That(Custom("measure: gap, solvers: b").Data.Series.Single().Pen.Color, Is.EqualTo(all[1].Pen.Color).And.Not.EqualTo(all[0].Pen.Color));
    }

    [Test]
    public void Only_the_built_in_kinds_have_percentages()
    {
        var figure = Custom("");
        var boxplot = figure.Data.Summary.Manifest.Figures.Custom[0].Boxplot;

        IEnumerable<string> Remarks(Boxplot shown) => new BoxplotContent(figure.Data, shown).Slots.Take(2).Select(slot => slot.Remark);

        Assert.That(Remarks(boxplot), Is.All.Null);
        Assert.That(Remarks(boxplot with { HasPercentages = true }), Is.EqualTo(new[] { "+1.00%", "+4.00%" }));
    }

    [TestCase("measure: gap", "102 106 | 102 | 100!", "+4.00%")]
    [TestCase("measure: gap", "102 106 | 100 | 100", "+4.00%")]
    [TestCase("", "102 106 | 102 | 103>100", "+4.00%")]
    [TestCase("", "102 106 | 100 | 100", null)]
    [TestCase("", "102 106 | 100 | 100>0", null)]
    public void A_percentage_is_the_mean_gap_and_a_cost_has_one_only_over_a_bound(string keys, string row, string? remark)
    {
        var figure = Custom(keys, $"1.5: {row}", $"1.5: {row}");
        var boxplot = figure.Data.Summary.Manifest.Figures.Custom[0].Boxplot with { HasPercentages = true };

        Assert.That(new BoxplotContent(figure.Data, boxplot).Slots.First().Remark, Is.EqualTo(remark));
    }

    [TestCase("103>100", 100)]
    [TestCase("103>0", null)]
    public void Costs_are_read_against_a_bound_unless_it_is_zero(string exact, double? reference) => Assert.That(
        ContentOf(Custom("", $"1.5: 104 | 104 | {exact}", $"1.5: 104 | 104 | {exact}")).Clusters.First().Reference, Is.EqualTo(reference));

    [Test]
    public void A_grouped_box_marks_only_the_runs_beyond_its_whiskers()
    {
        Runs = 7;
        const string Row = "1.5: 1 100 101 102 103 104 900 | 5 | 1!";

        Assert.That(ContentOf(Custom("x: fec_limit", Row, Row)).Slots.First().Marked, Is.EqualTo(new[] { 1, 900 }));
    }

    [TestCase("", "100.123", "100.12", 100.123)]
    [TestCase("", "100.123", "100.13", 100.13)]
    [TestCase("", "100.123 100.2", "100.12", 100.12)]
    [TestCase("", "1.129", "1.12", 1.12)]
    [TestCase("marks: runs", "100.123", "100.12", null)]
    [TestCase("measure: gap", "100.123", "100.12", null)]
    public void A_published_cost_that_is_ours_cut_off_is_drawn_on_ours(string keys, string ours, string published, double? drawn)
    {
        Publish($"1.5,a,{published},{published}");
        OtherKeys += $"figures: {{ custom: {{ name: mine, {keys} }} }}";

        var figure = new FigureData(Given($"1.5: {ours} | 200 | 1!", $"1.5: {ours} | 200 | 1!")).FiguresOf(FigureKinds.Custom).Single();

        Assert.That(ContentOf(figure).Slots.First().Published?.Best, Is.EqualTo(drawn));
    }

    [TestCase("interest_rate", "Interest 0%")]
    [TestCase("network", "net")]
    public void A_heading_gets_a_capital_unless_it_begins_with_a_users_name(string key, string heading) =>
        Assert.That(ContentOf(Custom($"measure: gap, panels: {key}")).Panels[0].Heading, Is.EqualTo(heading));

    [Test]
    public void The_note_speaks_of_means_if_any_box_holds_them()
    {
        Networks = "net, { like: net, assets: 2, count: 2 }";

        var content = ContentOf(Custom("measure: gap, panels: assets", [.. Enumerable.Repeat("3: 101 | 102 | 100!", 6)]));

        Assert.That(content.Clusters.Select(cluster => cluster.Group.HoldsMeans), Is.EqualTo(new[] { false, true }));
        Assert.That(content.HoldsMeans);
    }

    [TestCase(null, null, false, 0, 0.5, 50)]
    [TestCase(1, 10, false, 1, 1, 10)]
    [TestCase(0.1, 10, true, -1, -0.30103, 1)]
    [TestCase(null, null, true, -0.60103, -0.30103, 1.69897)]
    public void A_value_off_the_axis_takes_the_place_of_its_edge(double? from, double? to, bool isLogarithmic, params double[] places)
    {
        double[] values = [0, 0.5, 50];
        var boxplot = new Boxplot("mine", RunMeasure.Gap, [], []) { From = from, To = to, IsLogarithmic = isLogarithmic };

        var axis = new ValueAxis(boxplot, values, Wording.English);

        Assert.That(values.Select(axis.PlaceOf), Is.EqualTo(places).Within(1e-5));
        Assert.That(places, Is.All.GreaterThan(axis.Scale.From).And.All.LessThan(axis.Scale.To));
    }

    [TestCase("net", "net, HP 1")]
    [TestCase("{ like: net, assets: 1, count: 1 }", "1 asset, HP 1")]
    public void The_overview_has_a_panel_for_each_network_or_size(string networks, string heading)
    {
        Networks = networks;

        var overview = Drawn.Of(Given(TwoLimitsAtTwoRates), "overview").Single();

        Assert.That(Drawn.Texts(overview), Does.Contain(heading).And.Contain("FEC limit").And.Contain("1.50").And.Contain("1.60"));
    }

    [Test]
    public void There_is_no_overview_of_one_limit_or_of_no_heuristic()
    {
        Assert.That(BoxplotKinds.Overview(new FigureData(Given(TwoLimitsAtTwoRates[..2]))), Is.Empty);

        Solvers = "exact";
        Assert.That(BoxplotKinds.Overview(new FigureData(Given("1.5: 1!", "1.5: 1!", "1.6: 1!", "1.6: 1!"))), Is.Empty);
    }

    [Test]
    public void An_authors_words_are_drawn_as_text()
    {
        OtherKeys = """
            titles: { fec_limit: 'Limite <b>' }
            figures:
              custom: { name: mine, x: fec_limit, title: "A & {0}\x01B", label: 'R$ </text>', panel_titles: ['5%', { en: Ten, pt: Dez }], language: pt }
            """;

        var figure = Drawn.Of(Given(TwoLimitsAtTwoRates), "custom").Single();

        Assert.That(Drawn.Texts(figure), Is.SupersetOf(new[] { "A & {0} B", "R$ </text>", "5%", "Dez", "Limite <b>" }));
    }

    private static BoxplotContent ContentOf(Figure figure) => new(figure.Data, figure.Data.Summary.Manifest.Figures.Custom[0].Boxplot);

    private Figure Custom(string keys, params string[] rows)
    {
        OtherKeys = $"figures: {{ custom: {{ name: mine, {keys} }} }}";
        var summary = Given(rows.Length > 0 ? rows : TwoLimitsAtTwoRates);
        return new FigureData(summary).FiguresOf(FigureKinds.Custom).Single();
    }
}
