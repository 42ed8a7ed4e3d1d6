using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Tests;

public class AghTests
{
    private static readonly Problem Problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(60, seed: 3, actions: 3), horizon: 5, share: 0.15);

    [Test]
    public void Crossover_takes_each_whole_schedule_from_one_parent_or_the_other()
    {
        var (child, mother, father) = (new WorkingPlan(Problem), new Plan(60, 5), new Plan(60, 5));
        Array.Fill(mother.Cells, (byte)1);
        Array.Fill(father.Cells, (byte)2);

        Variation.Cross(child, mother, father, new Random(1));

        Assert.That(child.Plan.Cells.Chunk(5).Select(years => string.Concat(years)).Distinct(), Is.EquivalentTo(new[] { "11111", "22222" }));
    }

    [Test]
    public void Mutation_reaches_every_action_and_names_the_assets_it_touched()
    {
        var (child, mutated) = (new WorkingPlan(Problem), new AssetSet(60));

        Variation.Mutate(child, meanCount: 20, mutated, new Random(2));

        Assert.That(child.Plan.Cells.Distinct(), Is.EquivalentTo(new byte[] { 0, 1, 2 }));
        Assert.That(Enumerable.Range(0, 60).Where(asset => child.Plan.Schedule(asset).ContainsAnyExcept((byte)0)), Is.SubsetOf(mutated.Members.ToArray()));
    }

    [Test]
    public void The_population_keeps_the_cheapest_distinct_plans_and_tournaments_favour_the_best()
    {
        var (population, working, random) = (new Population(capacity: 3), new WorkingPlan(Problem), new Random(1));
        var plans = Enumerable.Range(0, 8).Select(_ => Tiny.RandomPlan(Problem, random)).ToList();
        foreach (var plan in plans.Concat(plans))
        {
            working.SetPlan(plan);
            population.Offer(working);
        }

        var cheapest = plans.Select(plan => Problem.Evaluate(plan).Cost).Order().Take(3).ToList();
        IEnumerable<double> Winners(int size) => Enumerable.Range(0, 50).Select(_ => Problem.Evaluate(population.Select(size, random)).Cost).Distinct();
        Assert.That(Winners(size: 1), Is.EquivalentTo(cheapest));
        Assert.That(Winners(size: 60), Is.EqualTo(cheapest[..1]));
    }

    [Test]
    public void Breeding_improves_on_the_founders()
    {
        double Cost(int generations) => Problem.Evaluate(new AghSolver(new() { Generations = generations }).Solve(Problem, new Random(1)).Plan).Cost;

        Assert.That(Cost(generations: 20), Is.LessThan(Cost(generations: 0)));
    }
}
