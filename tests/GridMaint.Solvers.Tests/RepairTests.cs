using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class RepairTests
{
    // FEC is 2 and then 4, and halving it in either year keeps the limits. Year 2 is cheaper, and year 1 removes more.
    private static readonly Problem Ageing = Toy.Of([9, 3], interest: 0.1, Toy.Type(rate: 1, ageing: 2, (1, 1)));

    [TestCase(true, ExpectedResult = "10")]
    [TestCase(false, ExpectedResult = "01")]
    public string Counting_all_years_favours_the_early_one(bool countsAllYears)
    {
        var working = new WorkingPlan(Ageing);

        Assert.That(new CheapestFecRepair(working, countsAllYears, Toy.Budget()).Run());
        return working.Plan.Digits();
    }

    [Test]
    public void An_action_that_pays_for_itself_goes_first()
    {
        var cheap = Toy.Type(rate: 1, ageing: 1, (0.01, 0));
        var dearToRepair = Toy.Type(rate: 1, ageing: 1, (5, 0)) with { CorrectiveCost = 6 };
        var working = new WorkingPlan(Toy.Of([1], interest: 0, cheap, dearToRepair));

        new CheapestFecRepair(working, countsAllYears: true, Toy.Budget()).Run();

        Assert.That(working.Plan.Digits(), Is.EqualTo("0 1"));
    }

    // Each removes 1 of FEC. The line's action costs 1 for each km, and the pole's 3.
    [TestCase(2, ExpectedResult = "1 0")]
    [TestCase(4, ExpectedResult = "0 1")]
    public string An_action_costs_its_price_times_the_assets_quantity(double kilometres)
    {
        EquipmentType[] types =
        [
            Toy.Type(rate: 1 / kilometres, ageing: 1, (1, 0)) with { Name = "line", Per = "km" },
            Toy.Type(rate: 1, ageing: 1, (3, 0)) with { Name = "pole" },
        ];
        Asset[] assets = [new("a", "trunk", "line") { Quantity = kilometres }, new("b", "trunk", "pole")];
        var working = new WorkingPlan(new Problem(new Network(types, Toy.Trunk, assets), horizon: 1, fecLimit: 1, interestRate: 0));

        new CheapestFecRepair(working, countsAllYears: true, Toy.Budget()).Run();

        return working.Plan.Digits();
    }

    [Test]
    public void Of_actions_with_one_price_the_first_is_taken()
    {
        var working = new WorkingPlan(Toy.Of([0.5], 0, Toy.Type(rate: 1, ageing: 1, (1, 0.5), (2, 0))));

        new CheapestFecRepair(working, countsAllYears: true, Toy.Budget()).Run();

        Assert.That(working.Plan.Digits(), Is.EqualTo("1"));
    }

    [TestCase(9, true, "1 1 0", 3)]
    [TestCase(2, false, "0 0 0", 0)]
    public void The_cheapest_repair_counts_each_action_that_it_prices(int most, bool isRepaired, string plan, int evaluations)
    {
        var working = new WorkingPlan(Toy.Knapsack(limit: 1, (1, 1), (2, 1), (4, 1)));
        var budget = Toy.Budget(most);

        var result = new CheapestFecRepair(working, countsAllYears: true, budget).Run();

        Assert.That((result, working.Plan.Digits(), budget.Evaluations), Is.EqualTo((isRepaired, plan, evaluations)));
    }

    [Test]
    public void A_repair_with_no_action_left_fails([Values] bool isRandom)
    {
        var working = new WorkingPlan(Toy.Of([0.1], 0, Toy.Type(rate: 1, ageing: 1, (1, 0.5)), Toy.Type(rate: 0, ageing: 1, (1, 0.5))));
        PlainRepair repair = isRandom ? new RandomRepair(working, new ScriptedRandom(0), Toy.Budget()) : new CheapestFecRepair(working, true, Toy.Budget());

        Assert.That((repair.Run(), working.Plan.Digits()), Is.EqualTo((false, "1 0")));
    }

    [Test]
    public void A_year_exactly_at_its_limit_is_not_over()
    {
        // Year 1 has no room at all, and year 2 is over. Only for year 2 are there two actions to draw from.
        var working = new WorkingPlan(Toy.Of([0, 0], interest: 0, Toy.Type(rate: 0.5e-9, ageing: 2, (1, 1))));

        new RandomRepair(working, new ScriptedRandom(1), Toy.Budget()).Run();

        Assert.That(working.Plan.Digits(), Is.EqualTo("01"));
    }

    [Test]
    public void The_random_repair_ends_with_the_budget()
    {
        var working = new WorkingPlan(Toy.Knapsack(limit: 0, (1, 1), (1, 1)));

        var isRepaired = new RandomRepair(working, new ScriptedRandom(1, 0), Toy.Budget(evaluations: 1)).Run();

        Assert.That((isRepaired, working.Plan.Digits()), Is.EqualTo((false, "0 1")));
    }

    [Test]
    public void Each_step_is_the_one_that_pricing_every_plan_afresh_would_take(
        [Values] bool countsAllYears, [Values(2, 3)] int actions, [Range(1, 5)] int seed)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(12, seed, actions), horizon: 4, share: 0.1);
        var expected = new Plan(12, 4);
        PlainVariation.Randomise(expected, problem, new Random(seed));
        var working = problem.At(expected);
        Assert.That(working.IsFeasible, Is.False);

        new CheapestFecRepair(working, countsAllYears, Toy.Budget()).Run();
        while (!Reference.KeepsLimits(problem, Reference.Price(problem, expected).Fec))
            expected = BestStep(problem, expected, countsAllYears);

        Assert.That(working.Plan.Digits(), Is.EqualTo(expected.Digits()));
    }

    [TestCase(0, ExpectedResult = "100")]
    [TestCase(1, ExpectedResult = "010")]
    public string The_random_repair_draws_among_the_years_up_to_the_first_that_is_over(int draw)
    {
        var working = new WorkingPlan(Toy.Of([9, 3, 9], interest: 0, Toy.Type(rate: 1, ageing: 2, (1, 1))));
        var random = new ScriptedRandom(draw);

        Assert.That(new RandomRepair(working, random, Toy.Budget()).Run());
        Assert.That(random.Choices, Is.EqualTo(new[] { 2 }));
        return working.Plan.Digits();
    }

    [Test]
    public void Each_repair_gives_the_solver_another_run()
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(20, seed: 1), horizon: 4, share: 0.1);
        Plan PlanWith(Repair repair) => new PlainAghSolver(new() { Repair = repair, Generations = 1 }).Solve(problem, new Random(1)).Plan;

        Assert.That(Enum.GetValues<Repair>().Select(repair => PlanWith(repair).Digits()), Is.Unique);
    }

    private static Plan BestStep(Problem problem, Plan plan, bool countsAllYears)
    {
        var before = problem.Evaluate(plan);
        var yearOver = Enumerable.Range(1, problem.Horizon).First(year => before.Fec[year] > problem.FecLimit + 1e-9);
        double Fec(Evaluation priced) => countsAllYears ? priced.Fec.Sum() : priced.Fec[yearOver];

        var steps = from asset in Enumerable.Range(0, plan.AssetCount)
                    from year in Enumerable.Range(1, yearOver)
                    from action in Enumerable.Range(0, problem.Network.TypeOf(asset).Actions.Count)
                    let changed = With(plan, asset, year, action)
                    let after = problem.Evaluate(changed)
                    where Fec(after) < Fec(before)
                    orderby (after.Cost - before.Cost) / (Fec(before) - Fec(after))
                    select changed;
        return steps.First();
    }

    private static Plan With(Plan plan, int asset, int year, int action)
    {
        var changed = plan.Copy();
        changed[asset, year] = action;
        return changed;
    }
}
