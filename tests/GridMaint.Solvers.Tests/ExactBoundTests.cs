using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Linear;
using GridMaint.Solvers.Exact.Schedules;
using GridMaint.Solvers.Exact.Subproblems;
using GridMaint.Solvers.Exact.Tree;
using GridMaint.Solvers.Tests.Support;
using static GridMaint.Solvers.Tests.Proofs;

namespace GridMaint.Solvers.Tests;

public class ExactBoundTests
{
    [TestCase(MasterProblem.PivotsPerRow)]
    [TestCase(0, Description = "Column generation fails at once, and the ellipsoid method takes over.")]
    public void The_bound_is_the_linear_optimum_that_GLOP_finds(int pivotsPerRow)
    {
        for (var horizon = 1; horizon <= 5; horizon++)
        {
            var problem = SyntheticNetwork.AboveLowest(SyntheticNetwork.Make(150, seed: horizon), horizon, 1.2);
            var linear = OrTools.Optimum(problem, "GLOP");

            var bound = LagrangianBound.Maximise(Start(problem), pivotsPerRow);

            Assert.That(bound.Value, Is.EqualTo(linear).Within(1e-5).Percent);
        }
    }

    [Test]
    public void The_ellipsoid_method_reaches_the_same_bound_on_awkward_networks()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var problem = AwkwardProblem.Small(seed);
            var usual = LagrangianBound.Maximise(Start(problem));
            var run = Start(problem);

            var fallback = LagrangianBound.Maximise(run, pivotsPerRow: 0);

            Assert.That(run.NumericalStops, Is.Zero);
            Assert.That(fallback.Value, Is.EqualTo(usual.Value).Within(1e-5).Percent);
        }
    }

    [Test]
    public void A_year_s_price_is_what_its_last_unit_of_fec_costs_and_zero_where_the_limit_is_slack()
    {
        // Year 2 must lose 0.55. Work in that year costs 3 / 1.25, and removes 0.5 on one asset and 0.2 on the other.
        var type = new EquipmentType("line", 0, 0, [new("none", 0, 1), new("prune", 3, 0.5)]);
        Asset[] assets = [new("a", "s", "line", 1), new("b", "s", "line", 0.4)];
        var network = new Network([type], [new("s", null, 1, 0)], assets);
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

    [Test]
    public void A_core_proves_no_more_of_other_plans_than_the_cheapest_schedule_left_out([Values(1, 10, 40)] int size)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(40, seed: 1), horizon: 3, share: 0.5);
        var run = Start(problem);
        var bound = LagrangianBound.Maximise(run);
        var prices = Solve(problem).FecPrices;
        var reducedCosts = Enumerable.Range(0, problem.AssetCount).SelectMany(asset =>
        {
            var schedules = Reference.EverySchedule(problem, asset);
            var priced = schedules.Select(one => one.Cost + one.Fec[1..].Zip(prices, (a, b) => a * b).Sum());
            return priced.Order().Skip(1).Select(cost => cost - priced.Min());
        });

        var core = new CoreSelector(run, bound).Select(size);

        Assert.That(core.Outside - bound.Value, Is.EqualTo(reducedCosts.Order().ElementAt(size)).Within(1e-9));
    }

    [Test]
    public void One_part_of_a_divided_problem_still_holds_the_optimum([Values] bool equalAssets)
    {
        var raised = 0;
        Tiny.Problems(actions: 2, equalAssets).Holds(200, problem =>
        {
            var run = Start(problem);
            var whole = LagrangianBound.Maximise(run);

            var parts = LargeAssets.Divide(run, whole, leastPricedFec: 0);

            var least = parts.Select(part => part.Value).DefaultIfEmpty(whole.Value).Min();
            Assert.That(least, Is.AtMost(Reference.BruteForce(problem) + 1e-10));
            raised += least > 1.001 * whole.Value ? 1 : 0;
        });
        Assert.That(raised, Is.GreaterThan(25));
    }

    [TestCase(1e17, Description = "The terms cancel, and rounding error would leave 16.")]
    [TestCase(double.PositiveInfinity)]
    public void No_price_is_so_large_that_it_overstates_a_bound(double price)
    {
        var programme = new ChoiceProgramme();
        programme.Clear(mostColumns: 1, rows: 1);
        programme.AddGroup(size: 1);
        programme.Rows[0][programme.AddColumn(cost: 9)] = 1;
        programme.Limits[0] = 1;
        var simplex = new DualSimplex(programme, new WorkCounter(), NoBudget());

        simplex.Start([price]);
        simplex.Solve(cutoff: 100, mostPivots: 0);

        Assert.That(simplex.Bound, Is.InRange(-1000, 9));
    }

    [Test]
    public void A_lattice_has_a_node_for_each_count_of_actions_and_not_for_each_schedule()
    {
        var actions = new ActionTable(SyntheticNetwork.Make(1, 1).Types[0]);

        Assert.That(new ScheduleLattice(actions, horizon: 30, maxWidth: 4096).Growth, Has.Length.EqualTo(31 * 32 / 2));
    }

    [Test]
    public void A_lattice_leaves_out_actions_that_another_beats_or_repeats()
    {
        MaintenanceAction[] actions = [new("none", 0, 1.2), new("dear", 3, 0.9), new("a", 2, 0.9), new("b", 2, 0.9)];

        var lattice = new ScheduleLattice(new ActionTable(new("line", 1, 1, actions)), horizon: 2, maxWidth: 64);

        Assert.That(lattice.Useful, Is.EqualTo(new[] { 0, 2 }));
    }

    [Test]
    public void A_narrowed_lattice_never_overstates_a_rate()
    {
        var actions = new ActionTable(SyntheticNetwork.Make(1, 1, actions: 3).Types[1]);
        var lattice = new ScheduleLattice(actions, horizon: 12, maxWidth: 8);
        var random = new Random(1);

        var shares = Enumerable.Range(0, 200).Select(_ =>
        {
            var schedule = random.GetItems<byte>([0, 1, 2], 12);
            var growth = schedule.Aggregate(1.0, (product, action) => product * actions.Multiplier[action]);
            return lattice.Growth[lattice.NodeAfter(schedule)] / growth;
        }).ToList();

        Assert.That(shares, Is.All.AtMost(1 + 1e-12).And.Some.LessThan(0.99));
    }
}
