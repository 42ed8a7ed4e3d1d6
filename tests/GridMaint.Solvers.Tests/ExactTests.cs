using GridMaint.Solvers.Tests.Support;

using static GridMaint.Solvers.Tests.Proofs;

namespace GridMaint.Solvers.Tests;

public class ExactTests
{
    [TestCase(2)]
    [TestCase(3)]
    [TestCase(4)]
    public void It_agrees_with_brute_force(int actions) => Tiny.Problems(actions).Holds(200, ProvesTheOptimum);

    [Test]
    public void It_agrees_with_brute_force_on_equal_assets() =>
        Tiny.Problems(actions: 2, equalAssets: true).Holds(150, ProvesTheOptimum);

    [Test]
    public void It_agrees_with_brute_force_at_zero_interest() =>
        Tiny.Problems(interest: 0).Holds(150, ProvesTheOptimum);

    [Test]
    public void It_agrees_with_brute_force_at_the_lowest_reachable_fec() =>
        Tiny.Problems(limitShare: 0).Holds(150, ProvesTheOptimum);

    [TestCase(true, false)]
    [TestCase(false, true)]
    [TestCase(true, true)]
    public void It_agrees_with_brute_force_on_quantities_and_yearly_limits(bool quantities, bool yearlyLimits)
    {
        var problems = Tiny.Problems();
        problems = quantities ? problems.WithQuantities() : problems;
        problems = yearlyLimits ? problems.WithYearlyLimits() : problems;

        problems.Holds(200, ProvesTheOptimum);
    }

    [Test]
    public void Assets_that_differ_only_in_quantity_are_not_merged()
    {
        var line = new EquipmentType("line", 0, 0, [new("none", 0, 1), new("prune", 1, 0.5)]) { Per = "km" };
        Asset[] assets = [new("long", "s", "line", 0.25) { Quantity = 4 }, new("short", "s", "line", 1)];
        var problem = new Problem(new Network([line], [new("s", null, 1, 0)], assets), 1, fecLimit: 1.5, 0);

        Assert.That(problem.Evaluate(Solve(problem).Plan).Cost, Is.EqualTo(1));
    }

    [TestCase(-1e-8)]
    [TestCase(-1.05e-9)]
    [TestCase(-0.95e-9)]
    [TestCase(0)]
    public void A_plan_just_over_the_limit_is_refused_and_one_at_it_is_found(double shift) =>
        Tiny.Problems(actions: 2).Holds(100, loose =>
        {
            var limit = Math.Max(loose.Evaluate(Solve(loose).Plan).MaxFec + shift, loose.LowestReachableFec);
            ProvesTheOptimum(new Problem(loose.Network, loose.Horizon, limit, loose.InterestRate));
        });

    [Test]
    public void Without_the_search_the_bound_is_still_valid_and_optimal_is_not_claimed_falsely()
    {
        var unproven = 0;
        Tiny.Problems().Holds(150, problem =>
        {
            var solution = Solve(problem, new() { WorkLimit = 0 });

            var evaluation = problem.Evaluate(solution.Plan);
            var isClose = evaluation.Cost - solution.LowerBound <= 1e-6 * evaluation.Cost;
            Assert.That(evaluation.IsFeasible);
            Assert.That(solution.LowerBound, Is.AtMost(Reference.BruteForce(problem) + 1e-12));
            Assert.That(solution.IsOptimal, Is.EqualTo(isClose));
            unproven += solution.IsOptimal ? 0 : 1;
        });
        Assert.That(unproven, Is.Positive);
    }

    [TestCase(25, 2, 4, 5, 0.3)]
    [TestCase(30, 3, 3, 5, 0.3)]
    [TestCase(12, 3, 4, 10, 0.06)]
    public void It_agrees_with_the_plain_model_on_SCIP(int assets, int actions, int horizon, int seed, double share)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(assets, seed, actions), horizon, share);

        var optimum = OrTools.Optimum(problem, "SCIP");

        Assert.That(problem.Evaluate(Solve(problem).Plan).Cost, Is.EqualTo(optimum).Within(1e-4).Percent);
    }

    [TestCase(10_000, 5)]
    [TestCase(1000, 20)]
    [TestCase(200, 40)]
    public void A_gap_is_certified_on_large_networks_and_long_horizons(int assets, int horizon)
    {
        var problem = SyntheticNetwork.AboveLowest(SyntheticNetwork.Make(assets, seed: 1), horizon, multiple: 1.5);

        var solution = Solve(problem, new() { Gap = 2e-3 });

        var evaluation = problem.Evaluate(solution.Plan);
        Assert.That(evaluation.IsFeasible);
        Assert.That(solution.LowerBound, Is.InRange(0.998 * evaluation.Cost, evaluation.Cost));
    }

    [Test]
    public void Rounding_alone_closes_the_gap_where_many_assets_are_indifferent()
    {
        var problem = SyntheticNetwork.AboveLowest(SyntheticNetwork.Make(30_000, seed: 1), horizon: 15, multiple: 2);

        var solution = Solve(problem, new() { Gap = 1e-5, WorkLimit = 0 });

        Assert.That(problem.Evaluate(solution.Plan).IsFeasible);
        Assert.That(problem.Evaluate(solution.Plan).Cost / solution.LowerBound, Is.InRange(1, 1 + 1e-5));
    }
}
