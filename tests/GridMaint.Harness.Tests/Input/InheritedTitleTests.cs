using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>A base's panel_titles, in a study that extends it.</summary>
public class InheritedTitleTests : InWorkspace
{
    private const string Grid = "network: net, fec_limit: 0.4, interest_rate: 0";

    [SetUp]
    public void WriteTheBase() => Here.Write("base.yaml", $$"""
        solvers: greedy
        grids: { {{Grid}}, horizon: [3, 5] }
        figures: { custom: { name: anos, measure: gap, panels: horizon, panel_titles: [Três anos, Cinco anos] } }
        """);

    [TestCase($"grids: {{ {Grid}, horizon: [2, 3] }}", false)]
    [TestCase($"add: {{ grids: {{ {Grid}, horizon: 7 }} }}", false)]
    [TestCase("exclude: { horizon: 3 }", false)]
    [TestCase("add: { figures: { where: { horizon: 5 } } }", false)]
    [TestCase("grids: { network: case-i, fec_limit: 0.5, interest_rate: 5%, horizon: [5, 3] }", true)]
    [TestCase("solvers: [agh, bps]", true)]
    [TestCase("runs: 2", true)]
    public void They_are_dropped_with_a_warning_when_the_panels_change(string change, bool areKept)
    {
        Here.Write("m.yaml", $"extends: base.yaml\n{change}");

        var study = Workspace.ReadManifest(Here["m.yaml"]);

        Assert.That(study.Figures.Custom.Single().Boxplot.PanelTitles is not null, Is.EqualTo(areKept));
        Assert.That(study.Warnings, Has.Exactly(areKept ? 0 : 1).Contain("base.yaml:3: The inherited panel_titles of 'anos' are left out"));
    }

    [Test]
    public void Those_of_a_base_with_no_grids_stay()
    {
        Here.Write("base.yaml", "figures: { custom: { name: anos, panels: horizon, panel_titles: [A, B] } }");
        Here.Write("m.yaml", $"extends: base.yaml\nsolvers: greedy\ngrids: {{ {Grid}, horizon: [2, 3] }}");

        Assert.That(Workspace.ReadManifest(Here["m.yaml"]).Figures.Custom.Single().Boxplot.PanelTitles, Has.Count.EqualTo(2));
    }

    [Test, NonParallelizable]
    public void A_copy_does_not_take_the_dropped_ones_as_its_own()
    {
        Here.Write("m.yaml", $"extends: base.yaml\ngrids: {{ {Grid}, horizon: [2, 3] }}");

        Here.CliInside("new", "copy", "--from", "m.yaml").Expect(0);

        Assert.That(Here.Read("copy.yaml"), Does.Contain("name: anos").And.Not.Contain("Três"));
    }
}
