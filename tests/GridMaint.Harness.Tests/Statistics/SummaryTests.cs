using GridMaint.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Statistics;

public class SummaryTests : WithGivenCosts
{
    [Test]
    public void A_cell_has_the_best_and_the_means_of_its_runs()
    {
        Runs = 3;

        var cells = GivenBinding("4 2 9 | 5 5* 5").Rows[0].Cells;

        Assert.That(cells.Select(cell => (cell.Best, cell.Mean, cell.Seconds)), Is.EqualTo(new[] { (2, 5, 2), (5, 5, 2) }));
        Assert.That(cells.Select(cell => (cell.AllTie, cell.Fallbacks, cell.HasOwnCosts)), Is.EqualTo(new[] { (false, 0, true), (true, 1, false) }));
    }

    [Test]
    public void The_mean_of_equal_costs_is_that_cost_to_the_last_bit()
    {
        Runs = 3;

        Assert.That(GivenBinding("0.1 | 0.7").Rows[0].Cells.Select(cell => cell.Mean), Is.EqualTo(new[] { 0.1, 0.7 }));
    }

    [Test]
    public void A_cell_that_lacks_a_run_has_no_figures()
    {
        var summary = GivenBinding("4 - | x 5", "4* | 5");

        var cells = summary.Rows[0].Cells;
        Assert.That(cells.SelectMany(cell => new[] { cell.Best, cell.Mean, cell.Seconds }), Is.All.Null);
        Assert.That(cells.Select(cell => (cell.FinishedRuns, cell.AllTie, cell.HasOwnCosts)), Is.All.EqualTo((1, false, false)));
        Assert.That((summary.Unfinished.Count, summary.Fallbacks.Count), Is.EqualTo((2, 2)));
        Assert.That(summary.Unfinished.Select(run => run.Task.Scenario), Is.All.EqualTo(summary.Rows[0].Scenario));
    }

    [TestCase("1.5: 110 | 100! | 105>90", 100, 100, "optimal", "Optimum")]
    [TestCase("1.5: 110 | 100>99.99995! | 105>90", 100, 100, "optimal", "Optimum")]
    [TestCase("1.5: 110 | 105>90 | 107>100", null, 100, "feasible", "Bound")]
    [TestCase("1.5: 110 | 105>0 | 107>0", null, 105, "feasible", "BestFound")]
    [TestCase("1.5: 110 | - | x", null, 110, "incomplete", "BestFound")]
    [TestCase("0.5: - | - | -", null, null, "infeasible", "BestFound")]
    public void Gaps_are_measured_from_the_optimum_or_the_highest_bound_or_the_best_cost(
        string costs, double? optimum, double? reference, string status, string named)
    {
        Solvers = $"{A}, exact, {{ solver: exact, label: other }}";

        var summary = Given(costs);

        var row = summary.Rows[0];
        Assert.That((row.Optimum, row.Reference, row.Status, $"{summary.GapReference}"), Is.EqualTo((optimum, reference, status, named)));
    }

    [TestCase("- | -", ExpectedResult = "Optimum")]
    [TestCase("5 | 5>4", ExpectedResult = "Bound")]
    public string Gaps_are_said_to_be_from_the_optimum_only_if_every_bounded_row_is_proven(string otherRow)
    {
        Solvers = $"{A}, exact";

        return $"{GivenBinding("5 | 4!", otherRow).GapReference}";
    }

    [TestCase("100 | 100.00000001!", ExpectedResult = "exact")]
    [TestCase("99.99999 | 100!", ExpectedResult = "a")]
    public string Of_tied_runs_the_proven_one_is_the_best(string costs)
    {
        Solvers = $"{A}, exact";

        return GivenBinding(costs).Rows[0].BestRun.Task.Solver.Label;
    }

    [Test]
    public void A_gap_is_in_percent_of_the_reference_and_a_millionth_reaches_the_optimum()
    {
        Solvers = "exact";

        var rows = GivenBinding("200!", "0!", "200>100").Rows;

        Assert.That(new double?[] { 250, 200.00000001, null }.Select(rows[0].GapPercent), Is.EqualTo(new double?[] { 25, 0, null }));
        Assert.That(new double?[] { 0, 1 }.Select(rows[1].GapPercent), Is.EqualTo(new double?[] { 0, null }));
        Assert.That(new[] { rows[0].ReachesOptimum(200.00019), rows[1].ReachesOptimum(0) }, Is.All.True);
        Assert.That(new[] { rows[0].ReachesOptimum(200.00021), rows[2].ReachesOptimum(100) }, Is.All.False);
    }

    [Test]
    public void The_record_against_the_optimum_counts_each_run_where_it_is_proven()
    {
        Solvers = $"{A}, {B}, exact";

        var optima = GivenBinding("100 125 | - | 100!", "300 350 | - | 200!", "900 | 900 | 100>50").Tests.Optima;

        Assert.That(optima.Select(record => record.Solver.Label), Is.EqualTo(new[] { "a", "exact" }));
        Assert.That(optima[0], Is.EqualTo(new OptimumRecord(optima[0].Solver, Runs: 4, Reached: 1, (0 + 25 + 50 + 75) / 4.0, WorstGapPercent: 75)));
    }

    [Test]
    public void Where_every_optimum_is_free_a_dearer_plan_has_no_gap()
    {
        Solvers = $"{A}, exact";

        var summary = GivenBinding("5 | 0!");

        var record = summary.Tests.Optima[0];
        Assert.That((record.Reached, record.MeanGapPercent, record.WorstGapPercent), Is.EqualTo((0, 0, 0)));
        Assert.That(summary.Pools[0].Gaps(record.Solver), Is.Empty);
    }

    [TestCase("1 | 1 | 1", "1 | 1 | 1", "1 | - | 1", "0 | 0 | 0", ExpectedResult = "a b c in 2, without ")]
    [TestCase("1 | 1 | 1", "1 | 1 | 1", "- | 1 | 1", "- | 1 | 1", ExpectedResult = "b c in 4, without a")]
    [TestCase("1 | 1 | 1", "- | 1 | 1", "- | 1 | -", "1 | - | -", ExpectedResult = "b c in 2, without a")]
    [TestCase("1 | - | 1", "1 | 1 | 1", "- | 1 | 1", "1 | 1 | -", ExpectedResult = "a b in 2, without c")]
    [TestCase("- | - | -", "- | - | -", "- | - | -", "- | - | -", ExpectedResult = "a b c in 0, without ")]
    public string Averages_are_over_shared_rows_unless_a_solver_would_take_half_of_them_away(params string[] rows)
    {
        Solvers = $"{A}, {B}, {C}";

        var set = GivenBinding(rows).Comparable;

        var kept = string.Join(' ', set.Solvers.Select(each => each.Label));
        return $"{kept} in {set.Rows.Count}, without {string.Join(' ', set.LeftOut.Select(each => each.Label))}";
    }

    [Test]
    public void A_standing_averages_a_generated_networks_rows_and_sums_the_stand_ins()
    {
        Networks = "{ like: net, assets: 1, count: 1 }";

        var standings = GivenBinding("100 | 125*", "100 | 175 175*").Standings.BestFirst;

        Assert.That((standings[1].MeanGap, standings[1].StandIns), Is.EqualTo((50, 3)));
        Assert.That(GivenBinding("- | -").Standings.BestFirst, Is.Empty);
    }

    [Test]
    public void Seconds_are_averaged_over_rows_and_the_solver_that_got_least_processor_time_is_reported()
    {
        var study = "runs: 1\nsolvers: [agh, bps]\ngrids: { network: net, horizon: 1, fec_limit: [2, 3], interest_rate: 0 }";

        var summary = Here.Summarise(study, (task, row) =>
            task.Above100(0, seconds: 1 + (2 * row)) with { Load = new(Jobs: 1, Cores: 1, task.Solver.Label == "agh" ? 0.5 : 1) });

        Assert.That(summary.Standings.BestFirst.Select(each => each.Seconds), Is.All.EqualTo(2));
        Assert.That(ProcessorShare.IfTooLow(summary.Runs), Is.EqualTo(0.25));
    }

    [Test]
    public void The_highlighted_rows_are_those_that_the_manifest_names()
    {
        OtherKeys = "figures: { highlight: { fec_limit: 1.02 } }";

        var summary = GivenBinding("1 | 1", "2 | 2");

        Assert.That(summary.HighlightedRows, Is.EqualTo(new[] { summary.Rows[1] }));
    }

    [TestCase("exact", "1", "exact", false)]
    [TestCase(A + ", exact", "1 | 1", "a", false)]
    [TestCase(A + ", " + B + ", exact", "1 | 1 | 1", "a b", true)]
    public void The_exact_solver_is_compared_only_where_there_is_no_heuristic(string solvers, string costs, string compared, bool hasRivals)
    {
        Solvers = solvers;

        var summary = GivenBinding(costs);

        Assert.That((string.Join(' ', summary.ComparedSolvers.Select(solver => solver.Label)), summary.HasRivals), Is.EqualTo((compared, hasRivals)));
    }
}
