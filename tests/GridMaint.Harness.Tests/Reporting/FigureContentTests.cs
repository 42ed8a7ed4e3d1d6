using System.Text;
using System.Xml.Linq;
using GridMaint.Reporting;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Running;
using GridMaint.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>What figures show of costs that are given by hand.</summary>
public class FigureContentTests : InWorkspace
{
    private const string Three = """
        runs: 2
        solvers: [agh, bps, greedy, exact]
        grids: { network: net, horizon: 1, fec_limit: [1, 2, 3], interest_rate: 0 }

        """;

    private const string Generated = """
        runs: 1
        solvers: [agh, exact]
        grids: { network: { like: net, assets: 10, count: 3 }, horizon: 1, fec_limit: 9, interest_rate: 0, failure_cost_factor: [1, 2, 10] }

        """;

    private const string OneExcluded = "exclude: { network: net-10-3, failure_cost_factor: 2 }\n";

    [Test]
    public void A_line_joins_means_over_the_same_networks_and_the_note_names_the_others()
    {
        var summary = Here.Summarise(
            Generated + OneExcluded + "figures: { draw: trend, formats: svg }", (task, _) => task.Above100(task.Scenario.Network.Name[^1] - '0'));

        var pools = Pool.OnCommonNetworks(summary.Pools);

        Assert.That(pools.Select(pool => pool.MeanCost(summary.Manifest.Solvers[0])), Is.EqualTo(new[] { 101.5, 101.5, 101.5 }));
        Assert.That(Draw(summary).Drawings.Single().Figure.Note, Does.Contain("left out of the whole figure").And.Contain(": net-10-3."));
        Assert.That(new CostTable(summary, Wording.English).Build().Omissions, Does.Contain("do not all cover the same networks").And.Contain(": net-10-3."));
    }

    [Test]
    public void A_network_with_no_feasible_plan_at_one_point_leaves_the_whole_line()
    {
        var study = Generated.Replace("fec_limit: 9", "fec_limit: 0.3")
            .Replace("failure_cost_factor: [1, 2, 10]", "failure_rate_factor: { from: 0.2, to: 4, step: 0.1 }");
        var summary = Here.Summarise(study, (task, _) => task.Scenario.Problem.IsReachable ? task.Above100(1) : new RunResult(RunStatus.Infeasible));
        var withPlans = summary.Pools.Where(pool => pool.Rows.Count > 0).ToList();

        var common = Pool.OnCommonNetworks(withPlans);

        Assert.That(withPlans[^1].Rows, Has.Count.LessThan(3));
        Assert.That(common.Select(pool => pool.Networks), Has.Exactly(withPlans.Count).EqualTo(withPlans[^1].Networks));
    }

    [Test]
    public void Gaps_has_a_named_row_for_each_pool_of_generated_networks()
    {
        var gaps = Draw(Generated + "figures: { draw: gaps, formats: svg }").Drawings.Single();

        Assert.That(Texts(gaps), Has.One.EqualTo("net-10, HP 1, FEC 9.00, interest 0%").And.Exactly(3).StartsWith("Failure cost × "));
    }

    [Test]
    public void Trend_averages_many_variants_marks_every_factor_and_explains_no_brackets()
    {
        var study = Generated.Replace("[agh,", "[{ solver: agh-plain, label: a, population: [4, 5], generations: [1, 2], mutations: [1, 2] },");

        var trend = Draw(study + "figures: { draw: trend, formats: svg }").Drawings.Single();

        Assert.That(Texts(trend), Does.Contain("a (mean of 8 variants)").And.Exactly(3).EqualTo("2"));
        Assert.That(trend.Figure.Note, Does.Not.Contain("brackets"));
    }

    [Test]
    public void Charts_show_only_the_solvers_named_in_their_order_and_tables_keep_all()
    {
        var figures = Draw(Three + "figures: { draw: [table, gaps], formats: svg, solvers: [bps, agh] }").Drawings;

        string[] labels = ["agh", "bps", "greedy"];
        Assert.That(Texts(figures[0]).Intersect(labels), Is.EqualTo(labels));
        Assert.That(Texts(figures[1]).Intersect(labels), Is.EqualTo(new[] { "bps", "agh" }));
        Assert.That(figures[1].Figure.Note, Does.Not.Contain("greedy"));
    }

    [Test]
    public void An_unknown_solver_for_the_figures_is_refused_unless_it_is_inherited()
    {
        Here.Study = Here.Study with { Figures = "{ draw: [], solvers: [bps, agh] }" };
        Here.Write("fewer.yaml", "extends: study.yaml\nsolvers: [agh, exact]");
        Assert.That(Workspace.ReadManifest(Here["fewer.yaml"]).Figures.Solvers.Single().Label, Is.EqualTo("agh"));

        Here.Study = Here.Study with { Figures = "{ draw: [], solvers: [pbs] }" };
        Assert.That(Here.Run().Expect(2).Error, Does.Contain("study.yaml:9").And.Contain("pbs"));
    }

    [TestCase("width_cm: 8, height_cm: 6", "Some figures do not fit in a height of 6 cm, so they are taller: panels (")]
    [TestCase("font_size: 16", "a height of 10 cm")]
    [TestCase("font_size: 10, captions: false", null)]
    [TestCase("dpi: 100", null)]
    public void A_figure_that_cannot_keep_the_size_asked_for_says_so(string keys, string? warning)
    {
        var figures = Draw(Three.Replace("greedy, ", "") + $"figures: {{ draw: panels, formats: svg, highlight: {{ horizon: 1 }}, {keys} }}");

        Assert.That(figures.Warnings, warning is null ? Is.Empty : Has.One.Contain(warning));
    }

    [TestCase("draw: [panels, gaps]", "figures.draw names 'panels', which gives no figure here. It needs figures.highlight")]
    [TestCase("draw: table, width_cm: 8", "Some tables do not fit in a width of 8 cm, so they are wider: table (")]
    [TestCase("draw: table, width_cm: 12", null)]
    public void A_figure_that_is_asked_for_and_cannot_be_had_is_warned_of(string keys, string? warning) =>
        Assert.That(Draw(Three + $"figures: {{ formats: svg, {keys} }}").Warnings, warning is null ? Is.Empty : Has.One.StartsWith(warning));

    [Test]
    public void At_ten_points_three_panels_stay_in_one_row()
    {
        var panels = Draw(
            Three.Replace("greedy, ", "") + "figures: { draw: panels, formats: svg, highlight: { horizon: 1 }, font_size: 10 }").Drawings.Single();

        var headings = Elements(panels).Where(text => text.Value is ['(', _, ')', ..]);
        Assert.That(headings.Select(text => text.Attribute("y").Value).Distinct(), Has.Exactly(1).Items);
        Assert.That(headings, Has.Exactly(3).Items);
    }

    [Test]
    public void A_long_percentage_widens_its_slot_and_is_never_broken()
    {
        const string Figures = "figures: { draw: panels, formats: svg, highlight: { horizon: 1 }, font_size: 10 }";

        var panels = Draw(Three.Replace("greedy, ", "") + Figures, gapStep: 1000).Drawings.Single();

        Assert.That(Elements(panels).Select(text => text.Value), Has.Exactly(2).EqualTo("+1500.00%"));
    }

    [Test]
    public void Titles_rename_types_and_actions_in_a_plans_figure_and_tables()
    {
        Here.Study = Here.Study with { Solvers = "[exact]" };
        Here.AddKeys("titles: { line: linha, pruning: poda }");
        Here.Draw("plan");

        Assert.That(Here.Run().Expect(0).Error, Does.Not.Contain("warning"));

        Assert.That(Here.FigureTexts("plan-net-h3-fec0.30-j10"), Does.Contain("poda").And.Some.EndsWith("-linha").And.None.Contain("line"));
        Assert.That(Here.PageText(), Does.Contain("linha poda"));
        Assert.That(Here.Read($"results/study/{Here.Rows("runs.csv")[0]["plan"]}"), Does.Contain("pruning"));
    }

    private static FigureSet Draw(ExperimentSummary summary)
    {
        NeedsGraphicsAttribute.Require();
        var errors = new ReportErrors(CancellationToken.None);
        var figures = FigureSet.Draw(summary, errors, CancellationToken.None);
        Assert.That(errors.Count, Is.Zero);
        return figures;
    }

    private static List<XElement> Elements(Drawing drawing) =>
        [.. XElement.Parse(Encoding.UTF8.GetString(drawing.Files["svg"])).Descendants().Where(each => each.Name.LocalName == "text")];

    private static List<string> Texts(Drawing drawing) => Elements(drawing).ConvertAll(text => text.Value);

    private FigureSet Draw(string manifest, double gapStep = 10) =>
        Draw(Here.Summarise(manifest, (task, row) => task.Above100(gapStep * (row + task.Run))));
}
