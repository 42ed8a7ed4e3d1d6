using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>The strengthened AGH's genetic operators.</summary>
internal static class Variation
{
    /// <summary>Uniform crossover. A gene is a whole schedule, because its years only make sense together.</summary>
    public static void Cross(WorkingPlan child, Plan mother, Plan father, Random random)
    {
        for (var asset = 0; asset < mother.AssetCount; asset++)
            child.SetSchedule(asset, (random.Next(2) == 0 ? mother : father).Schedule(asset));
    }

    /// <summary>Gives random cells another action, and adds their assets to <paramref name="mutated"/>.</summary>
    public static void Mutate(WorkingPlan child, double meanCount, AssetSet mutated, Random random)
    {
        var count = (int)Math.Round(2 * meanCount * random.NextDouble());
        for (; count > 0 && child.Plan.AssetCount > 0; count--)
        {
            var asset = random.Next(child.Plan.AssetCount);
            var cell = (asset * child.Horizon) + random.Next(child.Horizon);
            child.Apply(CellChange.Draw(child.Problem, child.Plan, cell, random));
            mutated.Add(asset);
        }
    }
}
