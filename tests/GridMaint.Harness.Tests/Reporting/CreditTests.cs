using GridMaint.Experiments.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>No output credits a solver with a plan that it did not find, or hides one that it leaves out.</summary>
public class CreditTests : InWorkspace
{
    // So short a limit has always passed before the first plan.
    private const string Cut = "{ solver: bps-plain, label: cut, time_limit: 1e-9 }";

    [Test]
    public void A_run_with_no_plan_of_its_own_is_marked_in_every_output()
    {
        Here.Study = Here.Study with { Solvers = $"[bps-plain, {Cut}, exact]" };
        Here.AddKeys("claims: { text: Mine., better: cut, than: bps-plain }");
        Here.Study = Here.Study with { Runs = "6" };
        Here.Draw("gaps, boxplots, convergence");

        var said = Here.Run().Expect(0).Out;

        const string Note = "† In 12 runs, the solver was stopped before it had a plan, and the greedy plan stands in: cut (12).";
        Assert.That(
            Here.Rows("runs.csv").Select(run => $"{run["solver"]} {run["fallback"]}").Distinct(),
            Is.EquivalentTo(new[] { "bps-plain ", "cut greedy", "exact " }));
        Assert.That(Here.Rows("runs.csv")[0].Keys.Last(), Is.EqualTo("fallback"));
        Assert.That(Here.Rows("table.csv").Concat(Here.Rows("boxplots.csv")).Select(row => row["fallback_solvers"]), Is.All.EqualTo("cut"));
        Assert.That(Here.Rows("statistics.csv").Single(test => test["test"] == "wilcoxon")["note"], Does.Contain("fallback"));
        Assert.That(Here.Rows("claims.csv").Single()["finding"], Is.EqualTo("inconclusive"));
        Assert.That(Here.Rows("summary.csv").Select(row => row["fallback_runs"]), Is.EqualTo(new[] { "0", "12" }));
        Assert.That(Here.Columns("table")["cut Mean"], Has.Exactly(2).EndsWith("†"));
        Assert.That(new[] { said, Here.PageText(), Here.Read("results/study/table.md"), FigureText("gaps") }, Is.All.Contain(Note));
        Assert.That(Here.FigureTexts("boxplot-net-h3-fec0.30-j10"), Does.Contain("cut†"));
        Assert.That(FigureText("convergence"), Does.Contain("no record of their progress: cut.").And.Contain("An evaluation is"));
    }

    [Test]
    public void Without_such_a_run_nothing_is_added()
    {
        Here.Run().Expect(0);
        Assert.That(Here.Read("results/study/runs.csv") + Here.Read("results/study/table.csv"), Does.Not.Contain("fallback"));
    }

    [TestCase("\"phase\":\"annealing\"", "\"phase\":\"greedy\"", "greedy")]
    [TestCase("\"trace\":[", "\"trace\":[{\"evaluations\":1,\"cost\":99}],\"seconds\":99,\"unread\":[", "most-reliable")]
    public void A_run_that_an_earlier_release_stored_is_marked_too(string old, string replacement, string fallback)
    {
        Here.Study = Here.Study with { Solvers = "[agh, { solver: bps, time_limit: 60 }, exact]" };
        Here.Run().Expect(0);
        Here.Edit(Here.Store().First(file => file.Value.Contains("bps run 2")).Key, old, replacement);

        Here.Report().Expect(0);

        Assert.That(Here.Rows("runs.csv").Select(run => run["fallback"]).Where(mark => mark != ""), Is.EqualTo(new[] { fallback }));
    }

    [Test]
    public void One_time_limit_serves_every_heuristic_that_sets_none_and_convergence_is_drawn_against_it()
    {
        Here.Study = Here.Study with { Solvers = "[agh, { solver: bps, time_limit: 90 }, exact]" };
        Here.AddKeys("time_limit: 60");
        Here.Draw("convergence");

        Here.Run().Expect(0);

        Assert.That(Workspace.ReadManifest(Here["study.yaml"]).Solvers.Select(solver => solver.Options.TimeLimit), Is.EqualTo(new double?[] { 60, 90, null }));
        Assert.That(FigureText("convergence"), Does.Contain("at most 60 s a run, except bps (90).").And.Contain("Seconds").And.Not.Contain("valuations"));
    }

    [Test]
    public void When_a_solver_fails_the_others_are_still_ranked_and_it_is_named()
    {
        Here.Solvers = [.. SolverCatalog.All, ScriptedSolver.Named("broken", (_, _) => throw new InvalidOperationException("no"))];
        Here.Write("study.yaml", """
            runs: 3
            solvers: [broken, { solver: agh-plain, label: agh, generations: [1, 2, 3, 4] }, exact]
            grids: { network: net, horizon: 3, fec_limit: [0.30, 0.40], interest_rate: 10% }
            figures: { draw: [gaps, profile, spending], formats: svg }
            """);

        Here.Run().Expect(1);

        const string Note = "Left out, since runs are missing or failed: broken.";
        Assert.That(Here.PageText(), Does.Match(@"Time \(m?s\) (agh \[generations=\d\] [\d.< ]+){4}Gaps are .*, over 2 scenarios\. .*" + Note));
        Assert.That(Here.Read("results/study/summary.csv"), Does.Contain("\nbroken,0,,,,,,,\n"));
        Assert.That(new[] { FigureText("gaps"), FigureText("profile"), FigureText("spending") }, Is.All.Contain(Note));
    }

    [Test]
    public void Solve_says_when_its_plan_is_the_greedy_one()
    {
        Outcome Solve(string seconds, params string[] more) => Here.Cli(
            ["solve", Here["net"], "--horizon", "3", "--fec-limit", "0.3", "--interest-rate", "0", "--solver", "agh-plain",
                "--time-limit", seconds, .. more]).Expect(0);

        Assert.That(new[] { Solve("1e-9").Error, Solve("1e-9", "--json").Error }, Is.All.Contain("this is the greedy plan"));
        Assert.That(Solve("60").Error, Does.Not.Contain("greedy"));
    }

    private string FigureText(string figure) => string.Join(' ', Here.FigureTexts(figure));
}
