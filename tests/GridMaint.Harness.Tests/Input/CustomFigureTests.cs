using GridMaint.Experiments;
using GridMaint.Input;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>Reading figures.custom, and the keys that shape tables.</summary>
public class CustomFigureTests : InWorkspace
{
    [TestCase("", "network horizon fec_limit interest_rate", 18, 1)]
    [TestCase("x: fec_limit", "network horizon interest_rate", 6, 3)]
    [TestCase("x: interest_rate, where: { network: case-ii }", "fec_limit", 3, 2)]
    [TestCase("measure: gap", "", 1, 1)]
    [TestCase("measure: gap, x: [horizon, interest_rate], panels: assets", "assets", 2, 4)]
    public void Costs_get_a_panel_for_each_scenario_that_x_leaves(string keys, string panelKeys, int panels, int groups)
    {
        var boxplot = Read($"extends: paper\nfigures: {{ custom: {{ name: mine, {keys} }} }}").Figures.Custom.Single().Boxplot;

        Assert.That(string.Join(' ', boxplot.PanelKeys.Select(key => key.Name)), Is.EqualTo(panelKeys));
        Assert.That((boxplot.Panels.Count, boxplot.GroupsOf(boxplot.Panels[0]).Count), Is.EqualTo((panels, groups)));
        Assert.That(boxplot.IsShared, Is.EqualTo(keys.Contains("gap")));
    }

    [Test]
    public void Numbers_rise_networks_keep_their_order_and_a_slack_is_one_value_on_all()
    {
        var boxplot = Read("""
            solvers: greedy
            grids: { network: [net, case-i], horizon: [5, 3], fec_limit: { slack: [50%, 10%] }, interest_rate: 0 }
            figures: { custom: { name: mine, measure: gap, panels: [fec_limit, network] } }
            """).Figures.Custom[0].Boxplot;

        var names = boxplot.Panels.Select(panel => $"{panel.Scenarios[0][GridMaint.Experiments.Grid.Axes.FecLimit].AsWritten().Identity} {panel.Scenarios[0].Network.Name}");
        Assert.That(names, Is.EqualTo(new[] { "slack 0.1 net", "slack 0.1 case-i", "slack 0.5 net", "slack 0.5 case-i" }));
        Assert.That(boxplot.PooledKeys().Select(key => key.Name), Is.EqualTo(new[] { "horizon" }));
    }

    [Test]
    public void A_figure_has_the_manifests_style_under_its_own()
    {
        var figures = Read("""
            extends: quick
            figures:
              width_cm: 12
              font_size: 9
              custom: [{ name: a, width_cm: 8, solvers: bps, shared: true }, { name: b }]
            """).Figures;

        var styles = figures.WithCustomStyles.Select(style => (style.WidthCm, style.FontSize, style.Solvers?.Count));
        Assert.That(styles, Is.EqualTo(new (double, double?, int?)[] { (12, 9, null), (8, 9, 1), (12, 9, null) }));
        Assert.That(figures.Custom.Select(figure => figure.Boxplot.IsShared), Is.EqualTo(new[] { true, false }));
    }

    [TestCase("measure: gap", "The key 'name' is missing")]
    [TestCase("name: a/b", "cannot be a file's")]
    [TestCase("name: .generated", "cannot be a file's")]
    [TestCase("name: Gaps", "such as 'my-Gaps'")]
    [TestCase("name: boxplot-case-i-h3-fec0.40-j10", "kept for built-in figures")]
    [TestCase("name: FIRST", "Two custom figures are named 'FIRST'")]
    [TestCase("name: a, measure: time", "Use one of: cost, gap, seconds")]
    [TestCase("name: a, x: fec_limits", "Did you mean 'fec_limit'?")]
    [TestCase("name: a, x: solver", "Remove solver from x")]
    [TestCase("name: a, x: horizon, panels: horizon", "Both x and panels have horizon")]
    [TestCase("name: a, x: fec_limit, panels: [network, horizon]", "Add interest_rate to panels or x")]
    [TestCase("name: a, panels: []", "would pool the costs")]
    [TestCase("name: a, measure: gap, panels: horizon, panel_titles: [A, B, C]", "2 panels, but 3 titles")]
    [TestCase("name: a, scale: logarithmic", "Use one of: linear, log")]
    [TestCase("name: a, range: { from: 2, to: 2 }", "The range is empty")]
    [TestCase("name: a, range: { from: 0, to: 2 }, scale: log", "has no zero")]
    [TestCase("name: a, range: { to: -1 }, scale: log", "has no zero")]
    [TestCase("name: a, range: [0, 2]", "Its keys are: from, to")]
    [TestCase("name: a, shared: maybe", "neither true nor false")]
    [TestCase("name: a, where: { horizon: 4 }", "No scenario of the grids matches")]
    [TestCase("name: a, solvers: bsp", "Did you mean 'bps'?")]
    [TestCase("name: a, highlight: { horizon: 3 }", "unknown in the custom figure")]
    [TestCase("name: a, font: absent.ttf", "absent.ttf does not exist")]
    public void A_mistake_gets_its_line_and_a_remedy(string keys, string message)
    {
        if (keys.Contains("font"))
            NeedsGraphicsAttribute.Require();
        Here.Write("m.yaml", $"extends: paper\nfigures:\n  custom:\n    - {{ name: first }}\n    - {{ {keys} }}");

        var error = Here.Cli("validate", Here["m.yaml"]).Expect(2).Error;

        Assert.That(error, Does.Contain("m.yaml:5: error: ").And.Contain(message));
        Assert.That(error.Split("error: "), Has.Length.EqualTo(2), error);
    }

    [TestCase(24, false)]
    [TestCase(25, true)]
    public void A_figure_has_up_to_24_panels(int limits, bool isRefused)
    {
        var study = $"solvers: greedy\ngrids: {{ network: net, horizon: 1, fec_limit: {{ from: 1, to: {limits}, step: 1 }}, interest_rate: 0 }}\n";

        foreach (var figures in new[] { "figures: { custom: { name: a } }", "figures: { highlight: { horizon: 1 } }" })
            Assert.That(() => Read(study + figures), isRefused ? Throws.TypeOf<InputException>().With.Message.Contains("limit of 24") : Throws.Nothing);
    }

    [Test]
    public void What_is_inherited_stays_where_it_still_fits()
    {
        Here.Write("base.yaml", """
            extends: quick
            figures:
              custom: [{ name: a, colors: { agh: red } }, { name: b, solvers: agh }]
            tables: { solvers: [agh, exact] }
            """);

        var manifest = Read("extends: base.yaml\nsolvers: [greedy, exact]");

        Assert.That(manifest.Figures.Custom.Select(figure => figure.Boxplot.Name), Is.EqualTo(new[] { "a" }));
        Assert.That(manifest.Tables.Solvers.Select(solver => solver.Label), Is.EqualTo(new[] { "exact" }));
        Assert.That(manifest.Warnings, Has.One.Contain("base.yaml:3: The custom figure 'b' is left out"));
    }

    [TestCase("gaps", 1)]
    [TestCase("[gaps, custom]", 0)]
    [TestCase("[]", 0)]
    public void Custom_figures_that_draw_leaves_out_are_warned_of(string kinds, int warnings) =>
        Assert.That(Read($"extends: quick\nfigures: {{ draw: {kinds}, custom: {{ name: a }} }}").Warnings, Has.Exactly(warnings).Contain("Add custom to draw"));

    [TestCase("columns: [best, std]", "Did you mean 'sd'?")]
    [TestCase("columns: []", "is empty")]
    [TestCase("solvers: [agh, pbs]", "'pbs' is unknown")]
    public void A_mistake_in_a_tables_shape_gets_its_line(string keys, string message) =>
        Assert.That(() => Read($"extends: quick\ntables: {{ {keys} }}"), Throws.Exception.Message.Contains("m.yaml:2").And.Message.Contains(message));

    private Manifest Read(string text)
    {
        Here.Write("m.yaml", text);
        return Workspace.ReadManifest(Here["m.yaml"]);
    }
}
