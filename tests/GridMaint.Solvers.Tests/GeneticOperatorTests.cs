using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class GeneticOperatorTests
{
    private static readonly EquipmentType ThreeActions = Toy.Type(1, 1, (1, 0.5), (2, 0.1));
    private static readonly Problem SixCells = Toy.Of([9, 9, 9], interest: 0, ThreeActions, ThreeActions);

    [Test]
    public void A_founder_draws_each_cell_from_all_of_its_actions()
    {
        var child = new Plan(2, 3);
        var random = new ScriptedRandom(2, 0, 1, 1, 2, 0);

        PlainVariation.Randomise(child, SixCells, random);

        Assert.That(child.Digits(), Is.EqualTo("201 120"));
        Assert.That(random.Choices, Is.All.EqualTo(3));
    }

    [TestCase(new double[] { 0, 1 }, ExpectedResult = "1")]
    [TestCase(new double[] { 1, 2 }, ExpectedResult = "1")]
    [TestCase(new double[] { 0, 2 }, ExpectedResult = "2")]
    [TestCase(new double[] { 0, 0 }, ExpectedResult = "3")]
    public string A_tournament_is_won_by_the_cheaper_of_those_drawn(double[] draws)
    {
        var population = new Population(capacity: 3);
        foreach (var cost in new[] { 3, 1, 2 })
            population.Add(Toy.Plan($"{cost}"), cost);

        return population.Select(tournamentSize: 2, new ScriptedRandom(draws)).Digits();
    }

    [Test]
    public void A_tied_tournament_is_won_by_the_first_drawn()
    {
        var population = new Population(capacity: 2);
        population.Add(Toy.Plan("1"), cost: 5);
        population.Add(Toy.Plan("2"), cost: 5);

        Assert.That(population.Select(tournamentSize: 2, new ScriptedRandom(1, 0)).Digits(), Is.EqualTo("2"));
    }

    [TestCase(new[] { 5, 5, 9 }, ExpectedResult = new[] { 5, 9 })]
    [TestCase(new[] { 5, 9, 7, 12 }, ExpectedResult = new[] { 5, 9, 7 })]
    [TestCase(new[] { 5, 9, 7, 6 }, ExpectedResult = new[] { 5, 6, 7 })]
    [TestCase(new[] { 9, 5, 7, 8, 7 }, ExpectedResult = new[] { 8, 5, 7 })]
    public int[] An_offered_plan_of_a_new_cost_takes_a_free_place_or_that_of_a_dearer_plan(int[] costs)
    {
        var population = new Population(capacity: 3);
        var plans = costs.Select(cost => new ScriptedMoves(start: cost).Working).ToList();

        plans.ForEach(population.Offer);

        var members = Enumerable.Range(0, population.Count).Select(index => population.Select(1, new ScriptedRandom(index)));
        return [.. members.Select(plan => (int)plans[0].Problem.Evaluate(plan).Cost)];
    }

    [Test]
    public void A_plan_of_one_cell_is_not_crossed()
    {
        var child = Toy.Plan("1");

        PlainVariation.Cross(child, Toy.Plan("2"), Crossover.Uniform, new ScriptedRandom());

        Assert.That(child.Digits(), Is.EqualTo("1"));
    }

    [Test]
    public void Uniform_crossover_draws_once_for_thirty_cells()
    {
        var random = new ScriptedRandom(0, 0);

        PlainVariation.Cross(new Plan(1, 30), new Plan(1, 30), Crossover.Uniform, random);

        Assert.That(random.Choices, Has.One.Items);
    }

    [TestCase(Crossover.OnePoint, 0, 5, ExpectedResult = "122 222")]
    [TestCase(Crossover.OnePoint, 4, 5, ExpectedResult = "111 112")]
    [TestCase(Crossover.Uniform, 0b100110, 1 << 30, ExpectedResult = "122 112")]
    public string Crossover_mixes_the_parents(Crossover crossover, int draw, int choices)
    {
        var child = Toy.Plan("111 111");
        var random = new ScriptedRandom(draw);

        PlainVariation.Cross(child, Toy.Plan("222 222"), crossover, random);

        Assert.That(random.Choices, Is.EqualTo(new[] { choices }));
        return child.Digits();
    }

    [Test]
    public void Uniform_crossover_tosses_a_coin_for_every_cell_of_a_long_plan()
    {
        var child = Toy.Plan(new string('2', 32));

        PlainVariation.Cross(child, new Plan(1, 32), Crossover.Uniform, new ScriptedRandom(1 << 29, 0b10));

        Assert.That(child.Digits(), Is.EqualTo(new string('2', 29) + "020"));
    }

    [Test]
    public void Mutation_skips_a_geometric_number_of_cells_and_gives_the_next_another_action()
    {
        // At a chance of one half, draws of 0.6, 0.1 and 0.9 skip one, no and three cells.
        var child = Toy.Plan("011 222");

        PlainVariation.Mutate(child, SixCells, meanCount: 3, new ScriptedRandom(0.6, 0, 0.1, 1, 0.9));

        Assert.That(child.Digits(), Is.EqualTo("020 222"));
    }

    [TestCase(0, 0)]
    [TestCase(1, 1.0 / 6)]
    [TestCase(100, 1)]
    public void Every_cell_mutates_with_the_same_chance(double meanCount, double chance)
    {
        var random = new Random(1);
        var children = Enumerable.Range(0, 4000).Select(_ => new Plan(2, 3)).ToList();

        children.ForEach(child => PlainVariation.Mutate(child, SixCells, meanCount, random));

        var shares = Enumerable.Range(0, 6).Select(cell => children.Average(child => Math.Sign(child.Cells[cell])));
        Assert.That(shares, Is.All.EqualTo(chance).Within(0.02));
    }

    [TestCase(new double[] { 0, 0, 0 }, ExpectedResult = "0 0 1 0")]
    [TestCase(new double[] { 1, 0, 0 }, ExpectedResult = "0 0 0 1")]
    [TestCase(new double[] { 2, 1, 0 }, ExpectedResult = "1 0 0 0")]
    public string Unneeded_actions_are_dropped_in_the_order_drawn(double[] draws)
    {
        var working = Toy.Knapsack(limit: 3, (1, 1), (2, 1), (4, 1), (8, 1)).At("1 0 1 1");
        var budget = Toy.Budget();

        new PlainImprovement(working, new ScriptedRandom(draws), budget).DropUnneeded();

        Assert.That(budget.Evaluations, Is.EqualTo(3));
        return working.Plan.Digits();
    }

    [TestCase(1.9, ExpectedResult = "0")]
    [TestCase(2.1, ExpectedResult = "1")]
    public string An_action_that_pays_for_itself_is_kept(double correctiveCost)
    {
        var working = Toy.Of([9], 0, Toy.Type(1, 1, (1, 0.5)) with { CorrectiveCost = correctiveCost }).At("1");

        new PlainImprovement(working, new Random(1), Toy.Budget()).DropUnneeded();

        return working.Plan.Digits();
    }

    [TestCase(0, 9, ExpectedResult = "1 1", Description = "It saves nothing.")]
    [TestCase(1, 0, ExpectedResult = "0 1", Description = "FEC ends exactly at the tolerance.")]
    public string An_action_is_dropped_only_if_that_saves_and_may_use_all_the_room(double price, double limit)
    {
        var working = Toy.Knapsack(limit, (price, 1e-9), (5, 10)).At("1 1");

        new PlainImprovement(working, new ScriptedRandom(0, 0), Toy.Budget()).DropUnneeded();

        return working.Plan.Digits();
    }

    [Test]
    public void A_plan_of_two_cells_is_cut_between_them()
    {
        var child = Toy.Plan("11");

        PlainVariation.Cross(child, Toy.Plan("22"), Crossover.OnePoint, new ScriptedRandom(0));

        Assert.That(child.Digits(), Is.EqualTo("12"));
    }

    [Test]
    public void Pair_search_goes_on_until_no_pair_saves()
    {
        var working = Toy.Knapsack(limit: 2, (1, 1), (2, 1), (4, 1), (8, 1)).At("0 0 1 1");

        new PlainImprovement(working, new ScriptedRandom(), Toy.Budget()).DescendByPairs();

        Assert.That(working.Plan.Digits(), Is.EqualTo("1 1 0 0"));
    }
}
