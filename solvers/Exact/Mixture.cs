using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>A share of a block that does what is best at these prices. Null prices stand for the most reliable plan.</summary>
internal readonly record struct Ingredient(int Block, double Share, double[]? Prices);

/// <summary>
/// Deals each block's assets out among the plans that the linear optimum mixes. Over long horizons whole classes of assets
/// are indifferent between two schedules, and the Lagrangian plan, which sends them all one way, misses the limit by far.
/// </summary>
internal static class Mixture
{
    /// <summary>A plan close to the limit, on either side; null if the budget ends first.</summary>
    public static Plan? Deal(Problem problem, AssetGroup[] groups, SchedulePricer pricer, IReadOnlyList<Ingredient> mixture, Budget budget)
    {
        var plan = problem.MostReliablePlan();
        var blocks = mixture.GroupBy(ingredient => ingredient.Block).OrderBy(block => block.Key).Select(block => block.ToArray()).ToArray();
        var owedByType = new Dictionary<(int Block, ScheduleLattice Type), double[]>();
        var unusedFec = new double[problem.Horizon];
        foreach (var (index, group) in groups.Index())
        {
            var key = (Block: index % blocks.Length, group.Lattice);
            var ingredients = blocks[key.Block];
            if (!owedByType.TryGetValue(key, out var owed))
                owed = owedByType[key] = new double[ingredients.Length];
            foreach (var asset in group.Assets)
            {
                if (budget.IsSpent)
                    return null;
                if (ingredients[TakeTurn(owed, ingredients, problem.Network.InitialFec[asset])].Prices is not { } prices)
                    continue;
                pricer.Price(group, prices);
                pricer.TakeBest(plan.Schedule(asset), unusedFec);
            }
        }

        budget.Count(problem.AssetCount);
        return plan;
    }

    /// <summary>The ingredient furthest behind its share of FEC takes the next asset.</summary>
    private static int TakeTurn(double[] owed, Ingredient[] ingredients, double fec)
    {
        var turn = 0;
        for (var index = 0; index < owed.Length; index++)
        {
            owed[index] += ingredients[index].Share * fec;
            turn = owed[index] > owed[turn] ? index : turn;
        }

        owed[turn] -= fec;
        return turn;
    }
}
