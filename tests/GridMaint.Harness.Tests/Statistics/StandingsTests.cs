using GridMaint.Running;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Statistics;

/// <summary>Expected values are from SciPy 1.10: t.interval, rankdata and friedmanchisquare.</summary>
public class StandingsTests : InWorkspace
{
    private const string Study = """
        runs: 2
        solvers: [{ solver: agh, label: a }, { solver: agh, label: b }, { solver: agh, label: c }, exact]
        grids: { network: net, horizon: 1, fec_limit: [1, 2, 3, 4, 5, 6], interest_rate: 0 }
        """;

    private static readonly double[][] Gaps = [[1, 2, 3], [0, 0, 4], [2, 1, 2], [0.5, 3, 1], [0, 0, 0], [1, 5, 2.5]];

    [Test]
    public void Intervals_ranks_and_Friedman_agree_with_SciPy_under_ties()
    {
        var standings = Here.Summarise(Study, Result).Standings;

        Assert.That(standings.Units, Is.EqualTo(6));
        Assert.That(standings.BestFirst.Select(Figures), Is.EqualTo(new[]
        {
            new[] { 0.75, -0.0457739747, 1.5457739747, 1.5 },
            [1.8333333333, -0.2034010908, 3.8700677575, 2.0833333333],
            [2.0833333333, 0.5838272620, 3.5828394047, 2.4166666667],
        }).Within(1e-8));
        Assert.That(new[] { standings.Friedman.ChiSquared, standings.Friedman.P }, Is.EqualTo(new[] { 3.4444444444, 0.1786686649 }).Within(1e-9));
    }

    [Test]
    public void A_scenario_that_one_solver_lacks_is_left_out_for_all()
    {
        var standings = Here.Summarise(Study, (task, row) => (task.Solver.Label, task.Run, row) is ("b", 2, 0) ? null : Result(task, row)).Standings;

        Assert.That(standings.Units, Is.EqualTo(5));
        Assert.That(standings.BestFirst.Select(Figures), Is.EqualTo(new[]
        {
            new[] { 0.7, -0.3388506337, 1.7388506337, 1.6 },
            [1.8, -0.8918634023, 4.4918634023, 2.1],
            [1.9, 0.0169233117, 3.7830766883, 2.3],
        }).Within(1e-8));
        Assert.That(new[] { standings.Friedman.ChiSquared, standings.Friedman.P }, Is.EqualTo(new[] { 1.8571428571, 0.3951177613 }).Within(1e-9));
    }

    [Test]
    public void A_solver_that_lacks_half_of_the_scenarios_is_left_out_and_two_need_no_Friedman_test()
    {
        var standings = Here.Summarise(Study, (task, row) => task.Solver.Label == "b" && row < 3 ? null : Result(task, row)).Standings;

        Assert.That(standings.BestFirst.Select(each => (each.Solver.Label, each.MeanRank)), Is.EqualTo(new[] { ("a", 7 / 6.0), ("c", 11 / 6.0) }));
        Assert.That((standings.Units, standings.Friedman), Is.EqualTo((6, (Friedman)null)));
    }

    [Test]
    public void The_worst_gap_the_optima_and_the_time_are_of_single_runs()
    {
        var b = Here.Summarise(Study, Result).Standings.BestFirst[1];

        // Its first runs are all optimal, and so are its second runs in two scenarios.
        Assert.That(new[] { b.WorstGap, b.OptimumReachedPercent, b.Seconds }, Is.EqualTo(new[] { 10, 100 * 8 / 12.0, 1.5 }).Within(1e-9));
    }

    [Test]
    public void A_generated_network_counts_once()
    {
        var study = """
            runs: 1
            solvers: [agh, bps, exact]
            grids: { network: { like: net, assets: 10, count: 2 }, horizon: 1, fec_limit: [8, 9], interest_rate: 0 }
            """;

        var standings = Here.Summarise(study, (task, _) => task.Above100(task.Scenario.Network.Name.EndsWith('1') ? 1 : 3)).Standings;

        Assert.That(standings.Units, Is.EqualTo(2));
        Assert.That(Figures(standings.BestFirst[0]), Is.EqualTo(new[] { 2, -10.7062047364, 14.7062047364, 1.5 }).Within(1e-8));
    }

    [Test]
    public void One_value_has_no_interval_and_all_ties_show_no_difference()
    {
        Assert.That(Interval.OfMean([3]), Is.Null);
        Assert.That(Friedman.Test([[2, 2, 2], [2, 2, 2]]), Is.EqualTo(new Friedman(0, 1)));
    }

    [TestCase("bps", 1, 0.5, 0.5)]
    [TestCase("bps", 1, 0.85, null)]
    [TestCase("bps", 0.1, 0.05, null)]
    [TestCase("{ solver: program, command: x }", 1, null, 0.25)]
    public void A_machine_is_too_busy_when_timed_runs_get_under_four_fifths_of_a_core(string solver, double seconds, double? processor, double? share)
    {
        var study = $"runs: 2\nsolvers: [{solver}]\ngrids: {{ network: net, horizon: 1, fec_limit: 9, interest_rate: 0 }}";

        var summary = Here.Summarise(study, (task, _) => task.Above100(1, seconds) with { Load = new(Jobs: 8, Cores: 2, processor) });

        Assert.That(ProcessorShare.IfTooLow(summary.Runs), Is.EqualTo(share));
    }

    // The first run is optimal and the second has twice the gap.
    private static RunResult Result(RunTask task, int row) =>
        task.Above100(task.Solver.Kind.IsExact ? 0 : 2 * (task.Run - 1) * Gaps[row][task.Solver.Label[0] - 'a'], seconds: task.Run);

    private static double[] Figures(Standing each) => [each.MeanGap, each.GapInterval.Low, each.GapInterval.High, each.MeanRank];
}
