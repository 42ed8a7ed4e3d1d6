using GridMaint.Reporting;
using GridMaint.Reporting.Figures;
using GridMaint.Solvers;
using GridMaint.Tests.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>The figures that are not boxplots show nothing that the runs do not give, and mark what they lack.</summary>
[NeedsGraphics]
public class FigureEdgeTests : WithGivenCosts
{
    [Test]
    public void Feeders_stand_alike()
    {
        Section[] sections = [new("A", null, 1, 0), new("A1", "A", 1, 0), new("B", null, 1, 0), new("B1", "B", 1, 0), new("B2", "B", 1, 0)];

        var rows = SectionRows.Of(new Network([], sections, []));

        Assert.That(rows.Select(row => $"{row.Section.Name} {row.Lane}"), Is.EqualTo(new[] { "A 1", "A1 2", "B 1", "B1 2", "B2 2" }));
    }

    [TestCase(60, false)]
    [TestCase(61, true)]
    public void A_network_that_is_too_large_is_named_if_the_kind_was_asked_for(int sections, bool isNamed)
    {
        var laterals = Enumerable.Range(1, sections - 1).Select(number => $"s{number},trunk,1,0\n");
        Here.Write("large.csv", $"section,parent,customers,base_failure_rate\ntrunk,,1,0\n{string.Concat(laterals)}");
        (Networks, OtherKeys) = ("net, { name: large, folder: net, sections: large.csv }", "figures: { formats: svg, draw: network }");

        var figures = FigureSet.Draw(Given("1.5: 1 | 1", "1.5: 1 | 1"), new ReportErrors(default), default);

        Assert.That(figures.Drawings, Has.Count.EqualTo(isNamed ? 1 : 2));
        Assert.That(figures.Warnings, Has.Exactly(isNamed ? 1 : 0).Contain("gives no figure of large. It needs"));
    }

    [Test]
    public void A_trend_marks_what_it_lacks_where_it_would_have_stood_and_has_no_negative_tick()
    {
        const string Study = """
            solvers: [agh, exact]
            grids: { network: net, horizon: 1, fec_limit: 1.5, interest_rate: 0, failure_rate_factor: [0.5, 1, 2] }
            """;

        var summary = Here.Summarise(Study, (task, row) => row == 2 || (row == 0 && task.Solver.Kind.IsExact) ? null : task.Above100(0));

        var texts = Drawn.Texts(Drawn.Of(summary, "trend").Single());
        Assert.That(texts, Has.Exactly(3).EqualTo("infeasible").And.One.EqualTo("no gap").And.None.StartsWith("-"));
    }

    [Test]
    public void A_tradeoff_counts_the_limits_that_have_no_point()
    {
        var summary = Given("0.5: - | -", "1.1: 3 | 3", "1.2: 2 | 2", "1.3: 1 | 1");

        var figure = new FigureData(summary).FiguresOf(FigureKinds.All.Single(kind => kind.Name == "tradeoff")).Single();

        Assert.That(figure.Note, Does.Contain("This leaves out 1 scenario with no plan"));
    }

    [Test]
    public void Gaps_that_are_all_zero_converge_on_an_axis_with_one_number()
    {
        var summary = Here.Summarise(
            "solvers: [agh, exact]\ngrids: { network: net, horizon: 1, fec_limit: 3, interest_rate: 0 }",
            (task, _) => task.Above100(0) with { Evaluations = 1000, Trace = [new TracePoint(1, 100)] });

        Assert.That(Drawn.Texts(Drawn.Of(summary, "convergence").Single()).Where(text => text.Contains("0.00")), Is.EqualTo(new[] { "≤ 0.001" }));
    }
}
