using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

/// <summary>Two plans a generation, on a problem where any two of four assets must be maintained.</summary>
public class PlainEvolutionTests
{
    private static readonly Problem Problem = Toy.Knapsack(limit: 2, (1, 1), (2, 1), (4, 1), (8, 1));
    private static readonly PlainAghOptions Options = new() { Population = 2, TournamentSize = 1, Mutations = 0 };

    // Four cells each, then the order in which to try dropping its two actions.
    private static readonly double[] Founders = [1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0];

    [Test]
    public void Founders_are_repaired_and_lose_their_unneeded_actions()
    {
        var (evolution, best) = Start(Options, [0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 0, 0]);

        Assert.That(Members(evolution), Is.EqualTo(new[] { "1 0 0 1", "1 0 1 0" }));
        Assert.That(best.Cost, Is.EqualTo(5));
    }

    [Test]
    public void The_best_plan_stays_and_a_child_of_two_parents_joins_it()
    {
        // "1 0 0 1" with "0 1 1 0" after one cell is "1 1 1 0", from which the third action is dropped.
        var (evolution, best) = Start(Options, [.. Founders, 0, 0.89, 1, 0, 2, 0, 0]);

        evolution.Breed();

        Assert.That(Members(evolution), Is.EqualTo(new[] { "0 1 1 0", "1 1 0 0" }));
        Assert.That(best.Cost, Is.EqualTo(3));
    }

    [Test]
    public void Without_crossover_a_child_is_a_mutated_copy()
    {
        // "1 0 0 1" loses its last action, and the repair adds the second.
        var (evolution, _) = Start(Options with { Mutations = 2 }, [.. Founders, 0, 0.9, 0.9, 0, 0, 0, 0]);

        evolution.Breed();

        Assert.That(Members(evolution), Is.EqualTo(new[] { "0 1 1 0", "1 1 0 0" }));
    }

    [Test]
    public void Pair_search_improves_only_the_best_plan()
    {
        var (evolution, best) = Start(Options with { PairSearch = true }, Founders);

        Assert.That(Members(evolution), Is.EqualTo(new[] { "1 0 0 1", "1 1 0 0" }));
        Assert.That(best.Cost, Is.EqualTo(3));
    }

    [Test]
    public void Pair_search_follows_every_generation()
    {
        // The best founder is put back as it was before its own pair search.
        var (evolution, _) = Start(Options with { PairSearch = true }, [.. Founders, 0, 0.9, 0, 0]);
        evolution.Generation.Cheapest.Become(Toy.Plan("0 1 1 0"), cost: 6);

        evolution.Breed();

        Assert.That(Members(evolution), Is.EqualTo(new[] { "1 1 0 0", "1 0 0 1" }));
    }

    [Test]
    public void Pair_search_does_not_start_from_the_plan_that_was_bred_last()
    {
        // No pair of changes improves either founder: the first costs 3, and the second 9.
        var problem = Toy.Knapsack(limit: 3, (1, 1), (1, 1), (1, 1), (9, 3));
        double[] founders = [1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0];

        var (evolution, _) = Start(Options with { PairSearch = true }, founders, problem);

        Assert.That(Members(evolution), Is.EqualTo(new[] { "1 1 1 0", "0 0 0 1" }));
    }

    [Test]
    public void A_generation_replaces_the_one_before()
    {
        double[] copyOfTheFirst = [0, 0.9, 0, 0];
        var (evolution, _) = Start(Options, [.. Founders, .. copyOfTheFirst, .. copyOfTheFirst]);

        evolution.Breed();
        evolution.Breed();

        Assert.That(Members(evolution), Is.EqualTo(new[] { "0 1 1 0", "0 1 1 0" }));
    }

    [Test]
    public void A_plan_whose_repair_is_cut_short_joins_no_generation()
    {
        var budget = Toy.Budget(evaluations: 2);
        var evolution = new PlainEvolution(Problem, Options, new Incumbent(Problem, budget, progress: null), new ScriptedRandom(0, 0, 0, 0), budget);

        evolution.CreateFirstGeneration();
        evolution.Breed();

        Assert.That(evolution.Generation.Count, Is.Zero);
    }

    [TestCase(0, ExpectedResult = 1 + 5)]
    [TestCase(3, ExpectedResult = 1 + 5 + (3 * 4))]
    public long Each_generation_breeds_all_but_one_of_its_plans(int generations)
    {
        // With nothing to repair or drop, each plan is one evaluation, as is the starting plan.
        var solver = new PlainAghSolver(new() { Population = 5, Generations = generations });

        return solver.Solve(Toy.Of([9], 0, Toy.Type(rate: 1, ageing: 1)), new Random(1)).Evaluations;
    }

    private static (PlainEvolution Evolution, Incumbent Best) Start(
        PlainAghOptions options, double[] draws, Problem? problem = null)
    {
        problem ??= Problem;
        var budget = Toy.Budget();
        var best = new Incumbent(problem, budget, progress: null);
        var evolution = new PlainEvolution(problem, options, best, new ScriptedRandom(draws), budget);
        evolution.CreateFirstGeneration();
        return (evolution, best);
    }

    private static IEnumerable<string> Members(PlainEvolution evolution) =>
        Enumerable.Range(0, evolution.Generation.Count)
            .Select(index => evolution.Generation.Select(tournamentSize: 1, new ScriptedRandom(index)).Digits());
}
