using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>One run of the strengthened AGH. Each child competes at once for a place in the population.</summary>
internal sealed class StrengthenedEvolution(
    WorkingPlan child, AghOptions options, Incumbent best, Random random, Budget budget)
{
    private readonly LocalSearch search = new(child, options.Window, random, budget);
    private readonly Population population = new(options.Population);

    public void CreateFirstGeneration()
    {
        var noMaintenance = new Plan(child.Plan.AssetCount, child.Horizon);
        for (var founder = 0; founder < options.Population && !budget.IsSpent; founder++)
        {
            child.SetPlan(noMaintenance);
            ImproveAndOfferChild();
        }
    }

    public void Breed()
    {
        for (var birth = 0; birth < options.Population && population.Count > 0 && !budget.IsSpent; birth++)
        {
            var mother = population.Select(options.TournamentSize, random);
            var hasTwoParents = random.NextDouble() < options.CrossoverRate;
            var father = hasTwoParents ? population.Select(options.TournamentSize, random) : mother;
            Variation.Cross(child, mother, father, random);
            ImproveAndOfferChild();
        }
    }

    /// <summary>Mutation, repair and local search.</summary>
    private void ImproveAndOfferChild()
    {
        child.Commit();
        search.DrawYearWeights();
        Variation.Mutate(child, options.Mutations, search.Scanner.Locked, random);

        // The rest of the plan adapts to the mutation first, or repair would just reverse it.
        if (search.Repair())
            search.Trim();
        search.Scanner.Locked.Clear();
        if (!search.Repair())
            return;

        if (random.NextDouble() < options.LocalSearchRate)
            search.DescendEverywhere();
        else
            search.Trim();
        best.Offer(child);
        population.Offer(child);
    }
}
