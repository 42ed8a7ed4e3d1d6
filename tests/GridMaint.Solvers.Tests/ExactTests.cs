using GridMaint.Solvers.Exact;

namespace GridMaint.Solvers.Tests;

public class ExactTests
{
    [TestCase(2)]
    [TestCase(3)]
    [TestCase(4)]
    public void It_agrees_with_brute_force(int actions) => Tiny.Problems(actions).Holds(200, ProvesTheOptimum);

    [Test]
    public void It_agrees_with_brute_force_on_equal_assets() => Tiny.Problems(actions: 2, equalAssets: true).Holds(150, ProvesTheOptimum);

    [Test]
    public void It_agrees_with_brute_force_at_zero_interest() => Tiny.Problems(interest: 0).Holds(150, ProvesTheOptimum);

    [Test]
    public void It_agrees_with_brute_force_at_the_lowest_reachable_fec() => Tiny.Problems(limitShare: 0).Holds(150, ProvesTheOptimum);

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

    [Test]
    public void A_year_s_price_is_what_its_last_unit_of_fec_costs_and_zero_where_the_limit_is_slack()
    {
        // Year 2 must lose 0.55. Work in that year costs 3 / 1.25, and removes 0.5 on one asset and 0.2 on the other.
        var type = new EquipmentType("line", 0, 0, [new("none", 0, 1), new("prune", 3, 0.5)]);
        var network = new Network([type], [new("s", null, 1, 0)], [new("a", "s", "line", 1), new("b", "s", "line", 0.4)]);
        var problem = new Problem(network, [2, 0.85], interestRate: 0.25, Discounting.StartOfYear);

        // The last 0.05 comes from the first asset's work in year 1, 3 for 0.25, or the second's, 2.4 for 0.2.
        Assert.That(Solve(problem).FecPrices, Is.EqualTo(new[] { 0, 12.0 }).Within(1e-6));
    }

    [Test]
    public void A_slack_limit_has_no_price() => Tiny.Problems().Holds(30, tight =>
    {
        var slack = new Problem(tight.Network, tight.Horizon, fecLimit: 1000, tight.InterestRate);

        Assert.That(Solve(slack).FecPrices, Is.EqualTo(new double[slack.Horizon]));
    });

    [TestCase(-1e-8)]
    [TestCase(0)]
    public void Scaling_to_integers_neither_admits_a_plan_just_over_the_limit_nor_loses_one_at_it(double shift) => Tiny.Problems(actions: 2).Holds(100, loose =>
    {
        var limit = loose.Evaluate(Solve(loose).Plan).MaxFec + shift;
        ProvesTheOptimum(new Problem(loose.Network, loose.Horizon, Math.Max(limit, loose.LowestReachableFec), loose.InterestRate));
    });

    [Test]
    public void Without_the_engine_the_bound_is_still_valid_and_optimal_is_not_claimed_falsely()
    {
        var unproven = 0;
        Tiny.Problems().Holds(150, problem =>
        {
            var (solution, optimum) = (Solve(problem, new() { WorkLimit = 0 }), Reference.BruteForce(problem));
            var evaluation = problem.Evaluate(solution.Plan);

            Assert.That(evaluation.IsFeasible);
            Assert.That(solution.LowerBound, Is.AtMost(optimum + 1e-12));
            Assert.That(solution.IsOptimal, Is.EqualTo(evaluation.Cost - solution.LowerBound <= 1e-6 * evaluation.Cost));
            unproven += solution.IsOptimal ? 0 : 1;
        });
        Assert.That(unproven, Is.Positive);
    }

    [TestCase(25, 2, 4, 5, 0.3)]
    [TestCase(30, 3, 3, 5, 0.3)]
    [TestCase(14, 3, 5, 10, 0.06, Description = "Its optimum lies outside the first core.")]
    public void It_agrees_with_the_plain_model_on_SCIP(int assets, int actions, int horizon, int seed, double share)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(assets, seed, actions), horizon, share);

        Assert.That(problem.Evaluate(Solve(problem).Plan).Cost, Is.EqualTo(PlainModel.Solve(problem, "SCIP", gap: 0, timeLimit: 600).Cost).Within(1e-4).Percent);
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

    [Test]
    public void A_lattice_has_a_node_for_each_count_of_actions_and_not_for_each_schedule()
    {
        var lattice = new ScheduleLattice(new ActionTable(SyntheticNetwork.Make(1, 1).Types[0]), horizon: 30, maxWidth: 4096);

        Assert.That(lattice.Growth, Has.Length.EqualTo(31 * 32 / 2));
    }

    [Test]
    public void A_narrowed_lattice_never_overstates_a_rate()
    {
        var actions = new ActionTable(SyntheticNetwork.Make(1, 1, actions: 3).Types[1]);
        var (lattice, random) = (new ScheduleLattice(actions, horizon: 12, maxWidth: 8), new Random(1));
        var shares = Enumerable.Range(0, 200).Select(_ =>
        {
            var (node, growth) = (0, 1.0);
            foreach (var action in random.GetItems([0, 1, 2], 12))
                (node, growth) = (lattice.Next[(3 * node) + action], growth * actions.Multiplier[action]);
            return lattice.Growth[node] / growth;
        }).ToList();

        Assert.That(shares, Is.All.AtMost(1 + 1e-12).And.Some.LessThan(0.99));
    }

    private static Solution Solve(Problem problem, ExactOptions options = null) => new ExactSolver(options).Solve(problem, new Random(0));

    private static void ProvesTheOptimum(Problem problem)
    {
        var (solution, optimum) = (Solve(problem), Reference.BruteForce(problem));
        var (cost, fec) = Reference.Price(problem, solution.Plan);

        Assert.That(solution.IsOptimal);
        Assert.That(Reference.KeepsLimits(problem, fec));
        Assert.That(cost, Is.EqualTo(optimum).Within(1e-6 * optimum));
        Assert.That(solution.LowerBound, Is.AtMost(optimum + 1e-12));
    }
}
