using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class AghTests
{
    private static readonly Problem Problem =
        SyntheticNetwork.Limited(SyntheticNetwork.Make(60, seed: 3, actions: 3), horizon: 5, share: 0.15);

    [Test]
    public void Crossover_takes_each_whole_schedule_from_one_parent_or_the_other()
    {
        var child = new WorkingPlan(Problem);
        var mother = new Plan(60, 5);
        var father = new Plan(60, 5);
        Array.Fill(mother.Cells, (byte)1);
        Array.Fill(father.Cells, (byte)2);

        Variation.Cross(child, mother, father, new Random(1));

        Assert.That(child.Plan.Digits().Split(' ').Distinct(), Is.EquivalentTo(new[] { "11111", "22222" }));
    }

    [Test]
    public void Mutation_reaches_every_action_and_names_the_assets_it_touched()
    {
        var child = new WorkingPlan(Problem);
        var mutated = new AssetSet(60);

        Variation.Mutate(child, meanCount: 20, mutated, new Random(2));

        Assert.That(child.Plan.Cells.Distinct(), Is.EquivalentTo(new byte[] { 0, 1, 2 }));
        var changed = Enumerable.Range(0, 60).Where(asset => child.Plan.Schedule(asset).ContainsAnyExcept((byte)0));
        Assert.That(changed, Is.SubsetOf(mutated.Members.ToArray()));
    }

    [Test]
    public void The_population_keeps_the_cheapest_distinct_plans_and_tournaments_favour_the_best()
    {
        var population = new Population(capacity: 3);
        var random = new Random(1);
        var plans = Enumerable.Range(0, 8).Select(_ => Tiny.RandomPlan(Problem, random)).ToList();
        foreach (var plan in plans.Concat(plans))
            population.Offer(Problem.At(plan));

        var cheapest = plans.Select(plan => Problem.Evaluate(plan).Cost).Order().Take(3).ToList();
        IEnumerable<double> Winners(int size) =>
            Enumerable.Range(0, 50).Select(_ => Problem.Evaluate(population.Select(size, random)).Cost).Distinct();
        Assert.That(Winners(size: 1), Is.EquivalentTo(cheapest));
        Assert.That(Winners(size: 60), Is.EqualTo(cheapest[..1]));
    }

    [Test]
    public void Breeding_improves_on_the_founders()
    {
        double Cost(int generations) => Problem.Evaluate(Solve(new() { Generations = generations }).Plan).Cost;

        Assert.That(Cost(generations: 5), Is.LessThan(Cost(generations: 0)));
    }

    [Test]
    public void The_search_ends_after_enough_generations_without_a_new_best_plan()
    {
        // Under a slack limit the first founder is already the optimum.
        var slack = SyntheticNetwork.Limited(SyntheticNetwork.Make(5, seed: 1), horizon: 2, share: 1.1);

        var stalled = Solve(new() { StallGenerations = 3 }, slack);

        Assert.That(stalled.Evaluations, Is.EqualTo(Solve(new() { Generations = 3 }, slack).Evaluations));
    }

    private static Solution Solve(AghOptions options, Problem? problem = null) =>
        new AghSolver(options).Solve(problem ?? Problem, new Random(1));
}
