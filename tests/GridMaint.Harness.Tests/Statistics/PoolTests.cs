using GridMaint.Experiments.Solvers;
using GridMaint.Statistics;

namespace GridMaint.Tests.Statistics;

public class PoolTests : WithGivenCosts
{
    [SetUp]
    public void AddTheExactSolver() => Solvers += ", exact";

    [Test]
    public void Generated_networks_of_one_size_are_pooled_under_each_limit()
    {
        Networks = "{ like: net, assets: 1, count: 2 }, net";
        string[] limits = ["1.5: 1 | 1 | 1", "1.6: 1 | 1 | 1"];

        var summary = Given([.. limits, .. limits, .. limits]);

        Assert.That(summary.Pools.Select(pool => $"{pool.Name} x{pool.All.Count}"), Is.EqualTo(new[] { "net-1 x2", "net-1 x2", "net x1", "net x1" }));
        Assert.That(summary.IsPooled);
        Networks = "net";
        Assert.That(Given(limits).IsPooled, Is.False);
    }

    [Test]
    public void Its_figures_are_means_over_the_rows_that_have_a_plan()
    {
        var (pool, solvers) = Pooled("0.5: - | - | -", "1.5: 100 150 | 150* | 100!", "1.6: 350 | 400 | 200!");

        var a = solvers[0];
        Assert.That(pool.Gaps(a), Is.EqualTo(new[] { 25, 75 }));
        Assert.That(new[] { pool.MeanGap(a), pool.MeanCost(a), pool.MeanSeconds(a), pool.MeanOptimum }, Is.EqualTo(new[] { 50, 237.5, 1.5, 150 }));
        Assert.That(solvers.Select(pool.HasFallbacks), Is.EqualTo(new[] { false, true, false }));
    }

    [TestCase("1.5: 1 | 2 | 1!", "1.6: - | 2 | 2>1")]
    [TestCase("0.5: - | - | -", "0.6: - | - | -")]
    public void A_solver_that_lacks_a_row_has_no_figures(params string[] rows)
    {
        var (pool, solvers) = Pooled(rows);

        var a = solvers[0];
        Assert.That(new[] { pool.MeanGap(a), pool.MeanCost(a), pool.Wins(a), pool.MeanOptimum }, Is.All.Null);
        Assert.That(pool.Gaps(a), Is.Empty);
    }

    [TestCase("2 | 3 | 4 | 1!", ExpectedResult = "1 0 0 ")]
    [TestCase("2 | 2.0000000001 | 4 | 1!", ExpectedResult = "0 0 0 ")]
    [TestCase("2* | 3 | 4 | 1!", ExpectedResult = "0 1 0 ")]
    public string A_win_is_an_own_mean_under_every_rivals_own(string costs)
    {
        Solvers = $"{A}, {B}, {C}, exact";

        var (pool, solvers) = Pooled($"1.5: {costs}");

        return string.Join(' ', solvers.Select(pool.Wins));
    }

    [Test]
    public void A_heuristic_alone_has_no_wins()
    {
        Solvers = $"{A}, exact";

        var (pool, solvers) = Pooled("1.5: 2 | 1!");

        Assert.That(pool.Wins(solvers[0]), Is.Null);
    }

    [Test]
    public void A_line_joins_means_over_the_networks_that_have_a_plan_all_along()
    {
        // No plan keeps the network "worse" under 1.55.
        Here.Write("worse.csv", "type,corrective_cost,failure_rate\nline,0,1.55\n");
        Networks = "net, { name: worse, folder: net, types: worse.csv }";
        var rows = Given("1.5: 1 | 1 | 1!", "1.6: 2 | 2 | 2!", "1.5: - | - | -", "1.6: 9 | 9 | 9!").Rows;

        var common = Pool.OnCommonNetworks([new([rows[0], rows[2]]), new([rows[1], rows[3]])]);

        Assert.That(common.Select(pool => pool.MeanOptimum), Is.EqualTo(new[] { 1, 2 }));
        Assert.That(Pool.OnCommonNetworks([new([rows[2]]), new([rows[3]])]), Is.Empty);
    }

    private (Pool Pool, IReadOnlyList<SolverEntry> Solvers) Pooled(params string[] rows)
    {
        var summary = Given(rows);
        return (new Pool(summary.Rows), summary.Manifest.Solvers);
    }
}
