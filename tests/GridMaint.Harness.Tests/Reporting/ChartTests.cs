using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>What each kind of chart says.</summary>
public class ChartTests : InQuickWorkspace
{
    [Test]
    public void Convergence_leaves_out_the_placeholder_and_writes_all_powers_alike()
    {
        static Solution Traced(Problem problem, Random random)
        {
            var solution = ScriptedSolver.Wasteful(problem, random);
            var cost = problem.Evaluate(solution.Plan).Cost;
            TracePoint[] trace = [new(1, 5000 * cost), new(1000, 1.5 * cost), new(100_000, 1.05 * cost)];
            return solution with { Trace = trace, Evaluations = 100_000 };
        }

        Here.Solvers = [ScriptedSolver.Named("traced", Traced)];
        Here.Write("study.yaml", """
            runs: 3
            solvers: traced
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            figures: { draw: [convergence], formats: svg }
            """);

        Here.Run().Expect(0);

        var ticks = Here.FigureTexts("convergence").Where(text => char.IsDigit(text[0]));
        Assert.That(ticks, Is.EquivalentTo(new[] { "5", "10", "20", "50", "1,000", "10,000", "100,000" }));
    }

    [TestCase("[0.3, 0.35, 0.4]", 0)]
    [TestCase("{ from: 0.3, to: 0.4, step: 0.01 }", 2)]
    public void A_tradeoff_joins_its_points_only_where_they_are_many(string limits, int linesWithTheLegends)
    {
        Here.Write("study.yaml", $$"""
            solvers: exact
            grids: { network: net, horizon: 3, fec_limit: {{limits}}, interest_rate: 10% }
            figures: { draw: [tradeoff], formats: svg }
            """);

        Here.Run().Expect(0);

        var strokes = Here.FigureElements("tradeoff-net-h3", "path").Where(path => (string)path.Attribute("stroke-width") == "1.5");
        Assert.That(strokes, Has.Exactly(linesWithTheLegends).Items);
    }

    [Test]
    public void A_sweep_has_a_chart_for_each_parameter_whether_numeric_or_named()
    {
        const string Sweep = "{ solver: agh-plain, generations: [30, 1, 5], crossover: [one-point, uniform] }";
        Here.Study = Here.Study with { Solvers = $"[{Sweep}, exact]" };
        Here.Draw("sweep");

        Here.Run().Expect(0);

        var texts = string.Join('|', Here.FigureTexts("sweep-agh-plain"));
        Assert.That(texts, Does.Contain("generations (logarithmic scale)|1|5|30|"));
        Assert.That(texts, Does.Contain("crossover|one-point|uniform|"));
    }

    [Test]
    public void A_deterministic_heuristic_is_compared_like_any_other()
    {
        Here.Write("study.yaml", """
            runs: 3
            solvers: [agh, greedy, exact]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            figures: { draw: [boxplots, gaps, profile], formats: svg }
            """);

        Here.Run().Expect(0);

        foreach (var figure in new[] { "boxplot-net-h3-fec0.30-j10", "gaps", "profile" })
            Assert.That(Here.FigureTexts(figure), Does.Contain("greedy").And.None.EqualTo("exact"), figure);
        Assert.That(Here.Columns("table")["agh Mean"], Has.All.StartsWith("**"));
        Assert.That(Here.PageText(), Does.Contain("greedy is deterministic, so it ran once."));
    }

    [Test]
    public void The_plan_chart_steps_with_yearly_limits()
    {
        Here.Study = Here.Study with { FecLimit = "{ by_year: [0.4, 0.35, 0.3] }" };
        Here.Draw("plan");

        Here.Run().Expect(0);

        // Skia outlines each dash, so a level shows as the heights of two edges that many corners share.
        var figure = Path.GetFileNameWithoutExtension(Directory.GetFiles(Here["plots/study"], "plan-*").Single());
        var inked = Here.FigureElements(figure, "path").Where(path => (string)path.Attribute("fill") == "#1A1A1A");
        var limit = inked.Select(path => (string)path.Attribute("d")).MaxBy(outline => outline.Length);
        var heights = limit.Split('M', 'L').Skip(1).Select(corner => corner.TrimEnd('Z').Split(' ')[1]);
        Assert.That(heights.CountBy(height => height).Count(edge => edge.Value > 10), Is.EqualTo(2 * 3));
    }
}
