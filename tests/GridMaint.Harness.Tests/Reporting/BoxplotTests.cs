using System.Xml.Linq;
using GridMaint.Experiments;
using GridMaint.Reporting.Documents;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Figures.Boxplots;
using GridMaint.Reporting.Figures.Canvas;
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
    [TestCase("measure: gap, scale: log", "The scale is logarithmic. It has no place for zero, so zeros are counted in a row of their own: 1 value.")]
    [TestCase("range: { from: 100.5 }", "off the axis: 1 value. A line or symbol past the end of the axis lies off it.")]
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

    [TestCase("", "Our run; Our mean; Proven optimum")]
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

        var content = ContentOf(Custom("x: fec_limit", Row, Row));

        Assert.That(content.DotsOf(content.Slots.First()), Is.EqualTo(new[] { 1, 900 }));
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

    [TestCase("", "2 runs or, where it pools generated networks, of 2 networks, each taken by its mean.", "Time of a run", "Our run, or the mean on one network")]
    [TestCase("where: { assets: 2 }", "2 networks, each taken by its mean.", "Time of a run", "Mean on one network")]
    [TestCase("where: { assets: 1 }", "2 runs.", "Time of each run", "Our run")]
    public void The_words_are_true_of_each_box(string keys, string contents, string title, string dots)
    {
        (Networks, Rates) = ("net, { like: net, assets: 2, count: 2 }", "0");

        var figure = Custom($"measure: seconds, panels: assets, {keys}", [.. Enumerable.Repeat("30: 101 | 102 | 100!", 3)]);

        Assert.That(figure.Note, Does.StartWith($"Each box shows the median and quartiles of {contents} Whiskers"));
        Assert.That(figure.Title, Does.StartWith($"{title}:"));
        Assert.That(figure.LayOut().Legend[0].Text, Is.EqualTo(dots));
    }

    [TestCase("measure: gap, x: fec_limit", "of 4 runs.")]
    [TestCase("measure: seconds, solvers: [a, exact]", "of 4 or 8 runs.")]
    [TestCase("measure: seconds, solvers: [a, exact], x: fec_limit, where: [{ fec_limit: 1.5 }, { interest_rate: 0 }]", "of 1 to 4 runs.")]
    public void The_note_says_how_many_values_a_box_holds(string keys, string count) => Assert.That(Custom(keys).Note, Does.Contain(count));

    [TestCase("", "x: fec_limit", true, true)]
    [TestCase("", "x: horizon, panels: [fec_limit, interest_rate], panel_titles: [A, B, C, D]", false, false)]
    [TestCase("titles: { horizon: Years }\n", "x: fec_limit", false, true)]
    public void The_note_defines_only_the_terms_that_the_figure_shows(string titles, string keys, bool hasHorizon, bool hasFec)
    {
        OtherKeys = $"{titles}figures: {{ custom: {{ name: mine, {keys} }} }}";

        var note = new FigureData(Given(TwoLimitsAtTwoRates)).FiguresOf(FigureKinds.Custom).Single().Note;

        Assert.That((note.Contains("HP:"), note.Contains("FEC:"), note.Contains("Slack")), Is.EqualTo((hasHorizon, hasFec, false)));
    }

    [TestCase("x: fec_limit", 2)]
    [TestCase("x: fec_limit, solvers: a", 0)]
    [TestCase("", 0)]
    public void Bands_only_separate_groups_of_boxes(string keys, int bands) =>
        Assert.That(Svg(keys, TwoLimitsAtTwoRates).Descendants().Where(shape => shape.Attribute("fill-opacity") is not null), Has.Exactly(bands).Items);

    [TestCase("", "0.5: - | - | -", "infeasible")]
    [TestCase("measure: gap, scale: log", "0.5: - | - | -", "infeasible")]
    [TestCase("range: { from: 1, to: 9 }", "0.5: - | - | -", "infeasible")]
    [TestCase("measure: seconds", "1.5: - | - | -", "0 of 2 runs")]
    public void An_empty_panel_says_why_and_has_no_numbers(string keys, string row, string reason)
    {
        Rates = "0";

        var texts = Drawn.Texts(Svg($"captions: false, {keys}", row));

        Assert.That(texts, Has.One.EqualTo(reason).And.None.Match(@"^[\d.]+$"));
    }

    [Test]
    public void A_highlighted_scenario_with_no_plan_keeps_its_panel()
    {
        (Rates, OtherKeys) = ("0", "figures: { highlight: { horizon: 1 } }");

        var figure = Drawn.Of(Given("0.5: - | - | -", "1.5: 101 | 102 | 100!"), "panels").Single();

        Assert.That(Drawn.Texts(figure), Has.One.EqualTo("infeasible").And.One.StartsWith("(b)"));
    }

    [TestCase("measure: gap, scale: log", "100 | 100 | 100!", "0 2 2")]
    [TestCase("range: { to: 20 }", "101 | 102 | 100!", "20 2 2")]
    public void With_every_value_off_the_axis_its_numbers_are_its_end_and_the_counts(string keys, string row, string numbers)
    {
        Rates = "0";

        var texts = Drawn.Texts(Svg($"captions: false, {keys}", $"1.5: {row}"));

        Assert.That(texts.Where(text => char.IsDigit(text[0])), Is.EquivalentTo(numbers.Split(' ')));
    }

    [Test]
    public void Powers_of_ten_come_first_on_a_short_logarithmic_axis()
    {
        var scale = Scale.OfPowers("", Math.Log10(4), Math.Log10(120), Wording.English, margin: 0.07);

        var marks = new AxisText(new FigureStyle(Wording.English), scale).Across(width: 150);

        Assert.That(marks.Select(mark => mark.Text), Is.EqualTo(new[] { "10", "100" }));
    }

    [Test]
    public void The_order_of_the_runs_makes_no_pattern_across_a_box()
    {
        var falling = Enumerable.Range(0, 120).Select(run => 12 - (run / 10.0)).ToList();

        var dots = DotRows.Spread(falling, dot: (Along: 1, Across: 0.1), room: 0.5).ToList();

        Assert.That(dots, Is.EqualTo(DotRows.Spread(falling.Order(), (1, 0.1), 0.5)));
        Assert.That(dots.Select(dot => dot.Along), Is.EquivalentTo(falling));
        Assert.That(dots.Select(dot => dot.Aside), Is.All.InRange(-0.25, 0.25).And.Some.GreaterThan(0.2));
        Assert.That(dots.Average(dot => dot.Aside * (dot.Along - falling.Average())), Is.Zero.Within(0.01));
    }

    [TestCase("")]
    [TestCase("x: fec_limit, marks: runs")]
    public void The_median_is_drawn_over_every_dot(string keys)
    {
        (Rates, Runs) = ("0", 30);

        var shapes = Svg($"solvers: a, {keys}", "1.5: 101 102 103 | 101 | 100!").Elements().Elements().ToList();

        Assert.That(shapes.FindLastIndex(shape => (string)shape.Attribute("stroke-width") == "2"), Is.GreaterThan(
            shapes.FindLastIndex(shape => shape.Name.LocalName == "ellipse")).And.GreaterThan(30));
    }

    [Test]
    public void The_page_and_validate_say_what_each_title_stands_for()
    {
        const string Meaning = "Panels: \"One\" = y; \"Two\" = net.";
        (Networks, Rates) = ("{ name: y, folder: net }, net", "0");

        var figure = Custom("panels: network, panel_titles: [One, Two]", "1.5: 101 | 102 | 100!", "1.5: 101 | 102 | 100!");

        Assert.That(PageFigure.Of(Renderer.Draw(figure, ["svg"])).Remark, Is.EqualTo(Meaning));
        Assert.That(Here.Cli("validate", Here["given.yaml"]).Expect(0).Out, Does.Contain($"Figure mine. {Meaning}"));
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

    [TestCase("range: { to: 7.3 }", "7.3")]
    [TestCase("range: { from: 1.13, to: 6.05 }", "1.13 6.05")]
    [TestCase("range: { from: 1.13, to: 6.05 }, scale: log, language: pt", "1,13 6,05")]
    [TestCase("range: { from: 1.13, to: 6.05 }, x: [fec_limit, interest_rate], width_cm: 8, font_size: 12", "1.13 6.05")]
    [TestCase("range: { to: 6 }", "6")]
    public void A_cut_has_its_value_once_and_no_number_touches_it(string keys, string cuts)
    {
        var figure = Svg($"measure: gap, {keys}", TwoLimitsAtTwoRates);

        Assert.That(Drawn.Texts(figure).Where(cuts.Split(' ').Contains), Is.EquivalentTo(cuts.Split(' ')));
        Assert.That(SvgText.Faults(figure), Is.Empty);
    }

    [TestCase("x: fec_limit", 1)]
    [TestCase("x: [fec_limit, interest_rate], width_cm: 8, font_size: 12", 4)]
    public void Infeasible_stands_once_in_an_upright_group_and_in_each_row_of_a_lying_one(string keys, int times)
    {
        var figure = Svg($"measure: gap, {keys}", ["0.5: - | - | -", "0.5: - | - | -", .. TwoLimitsAtTwoRates]);

        Assert.That(Drawn.Texts(figure), Has.Exactly(times).EqualTo("infeasible"));
    }

    [Test]
    public void A_box_that_follows_a_dashed_line_makes_the_graphics_library_print_nothing()
    {
        Here.Write("m.yaml", "extends: quick\nfigures: { draw: custom, custom: { name: cut, measure: gap, x: network, range: { to: 1 } } }");

        Assert.That(Here.Start("run", "m.yaml").Finish().Expect(0).NotProgress, Is.Empty);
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

    private XElement Svg(string keys, params string[] rows)
    {
        OtherKeys = $"figures: {{ custom: {{ name: mine, {keys} }} }}";
        return Drawn.Of(Given(rows), "custom").Single();
    }
}
