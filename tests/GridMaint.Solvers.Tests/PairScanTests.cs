using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class PairScanTests
{
    [TestCase(2, false)]
    [TestCase(3, false)]
    [TestCase(4, false)]
    [TestCase(2, true)]
    public void On_tiny_networks_it_finds_what_trying_every_pair_finds(int actions, bool equalAssets) =>
        Tiny.Problems(actions, equalAssets).WithQuantities().WithYearlyLimits().Holds(60, problem => Walk(problem, 8));

    [TestCase(16, 2, 3, 0.1)]
    [TestCase(9, 3, 4, 0.3)]
    [TestCase(70, 2, 1, 0.5)]
    public void Across_many_vectors_it_finds_the_same(int assets, int actions, int years, double share)
    {
        var network = SyntheticNetwork.Make(assets, seed: assets, actions);

        Walk(SyntheticNetwork.Limited(network, years, share), steps: 40);
    }

    [Test]
    public void Two_changes_to_one_asset_compound()
    {
        // Each drop alone adds 0.25 in year 2, and the two add 0.75 and not 0.5.
        var problem = Toy.Of([9, 0.8], interest: 0.25, Toy.Type(rate: 1, ageing: 1, (1, 0.5)));

        Assert.That(AfterCheapest(problem.At("11")), Is.EqualTo("01"));
    }

    [Test]
    public void An_action_that_ends_all_failures_can_be_moved_to_a_later_year()
    {
        var problem = Toy.Of([9, 0.5], interest: 0.25, Toy.Type(rate: 1, ageing: 1, (1, 0)));

        Assert.That(AfterCheapest(problem.At("10")), Is.EqualTo("01"));
    }

    [Test]
    public void Of_equal_pairs_the_first_assets_are_taken()
    {
        var twins = Enumerable.Repeat((Price: 1.0, Fec: 1.0), 20);
        var problem = Toy.Knapsack(limit: 20, [(5, 1), .. twins]);
        var start = new Plan(21, 1) { [0, 1] = 1 };

        Assert.That(AfterCheapest(problem.At(start)), Does.StartWith("0 1 0 0"));
    }

    [Test]
    public void The_one_partner_that_is_strong_enough_is_found_among_hundreds()
    {
        var others = Enumerable.Range(1, 300).Select(price => (Price: (double)price, Fec: price == 20 ? 1000.0 : 1));
        var problem = Toy.Knapsack(limit: 1299, [(999, 1000), .. others]);
        var working = problem.At(new Plan(301, 1) { [0, 1] = 1 });

        Assert.That(new Neighbourhood(working, Toy.Budget()).Cheapest().CostChange, Is.EqualTo(20 - 999));
    }

    [Test]
    public void Swapping_twins_is_no_move() =>
        Assert.That(AfterCheapest(Toy.Knapsack(limit: 1, (1, 1), (1, 1)).At("1 0")), Is.EqualTo("1 1"));

    [Test]
    public void Each_neighbouring_plan_counts_once_and_only_if_all_fit_the_budget()
    {
        // Four cells, with 2, 2, 1 and 1 other actions: 6 single changes and 13 pairs.
        var problem = Toy.Of([9, 9], 0, Toy.Type(1, 1, (1, 0.5), (2, 0.1)), Toy.Type(1, 1, (1, 0.5)));
        var working = new WorkingPlan(problem);
        var budget = Toy.Budget(evaluations: 19 + 1 + 5 + 18);
        var neighbourhood = new Neighbourhood(working, budget);

        neighbourhood.Cheapest();
        Assert.That(budget.Evaluations, Is.EqualTo(19));
        var again = neighbourhood.Cheapest();
        Assert.That(budget.Evaluations, Is.EqualTo(20));
        neighbourhood.CheapestWith(new CellChange(0, 0, 1));
        Assert.That(budget.Evaluations, Is.EqualTo(25));

        again.TryApply(working);
        Assert.That(neighbourhood.Cheapest(), Is.EqualTo(CellPair.None));
        Assert.That((budget.Evaluations, budget.IsSpent), Is.EqualTo((25, true)));
    }

    private static string AfterCheapest(WorkingPlan working)
    {
        new Neighbourhood(working, Toy.Budget()).Cheapest().TryApply(working);
        return working.Plan.Digits();
    }

    /// <summary>Checks both searches at each plan of a walk, so that the tables must also stay up to date.</summary>
    private static void Walk(Problem problem, int steps)
    {
        var random = new Random(1);
        var working = problem.At(problem.MostReliablePlan());
        var neighbourhood = new Neighbourhood(working, Toy.Budget());
        for (var step = 0; step < steps; step++)
        {
            var neighbours = Neighbours(problem, working.Plan).ToList();
            var drawn = CellChange.Draw(problem, working.Plan, random.Next(working.Plan.Cells.Length), random);
            var ofAll = neighbourhood.Cheapest();
            var withDrawn = neighbourhood.CheapestWith(drawn);

            AssertIsCheapest(ofAll, neighbours);
            AssertIsCheapest(withDrawn, neighbours.FindAll(pair => pair.First == drawn || pair.Second == drawn));
            var next = step % 3 == 2 ? withDrawn : ofAll;
            Assert.That(next.TryApply(working), Is.EqualTo(next != CellPair.None));
        }
    }

    private static void AssertIsCheapest(CellPair found, List<CellPair> candidates)
    {
        var lowest = candidates.Select(pair => pair.CostChange).DefaultIfEmpty(double.PositiveInfinity).Min();
        var cheapest = candidates.Where(pair => pair.CostChange <= lowest + 1e-9).DefaultIfEmpty(CellPair.None);

        Assert.That(found.CostChange, Is.EqualTo(lowest).Within(1e-9));
        Assert.That(cheapest.Any(pair => Changes(pair).SetEquals(Changes(found))), $"{found} is no such neighbour.");
    }

    private static HashSet<CellChange> Changes(CellPair pair) => [pair.First, pair.Second];

    /// <summary>Every feasible plan of another cost that differs in one or two cells, priced in full.</summary>
    private static IEnumerable<CellPair> Neighbours(Problem problem, Plan plan)
    {
        var cost = problem.Evaluate(plan).Cost;
        var changes = from asset in Enumerable.Range(0, plan.AssetCount)
                      from year in Enumerable.Range(0, plan.Horizon)
                      from action in Enumerable.Range(0, problem.Network.TypeOf(asset).Actions.Count)
                      where action != plan[asset, year + 1]
                      select new CellChange(asset, year, (byte)action);
        var all = changes.ToList();
        return from first in all.Index()
               from second in all.Skip(first.Index)
               where second == first.Item || (second.Asset, second.Year) != (first.Item.Asset, first.Item.Year)
               let evaluation = problem.Evaluate(Changed(plan, first.Item, second))
               where evaluation.IsFeasible && Math.Abs(evaluation.Cost - cost) > 1e-11 * cost
               select new CellPair(first.Item, second, evaluation.Cost - cost);
    }

    private static Plan Changed(Plan plan, params CellChange[] changes)
    {
        var copy = plan.Copy();
        foreach (var change in changes)
            copy[change.Asset, change.Year + 1] = change.Action;
        return copy;
    }
}
