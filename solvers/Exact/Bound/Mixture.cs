namespace GridMaint.Solvers.Exact;

/// <summary>
/// Deals each block's assets out among the plans that the linear optimum mixes. Over long horizons whole classes of
/// assets are indifferent between two schedules, and the Lagrangian plan, which sends them all one way, is far off.
/// </summary>
internal static class Mixture
{
    /// <summary>A plan close to the limit, on either side. Null if there is no mixture, or time ends.</summary>
    public static Plan? Deal(ExactRun run, LagrangianBound bound)
    {
        if (bound.Mixture.Length == 0)
            return null;
        var plan = new Plan(run.Problem.AssetCount, run.Problem.Horizon);
        for (var block = 0; block < bound.Mixture.Length; block++)
        {
            if (!DealBlock(run, bound, block, plan))
                return null;
        }

        run.CountPricing();
        return plan;
    }

    private static bool DealBlock(ExactRun run, LagrangianBound bound, int block, Plan plan)
    {
        var ingredients = bound.Mixture[block];
        var owedByType = new Dictionary<ScheduleLattice, double[]>();
        for (var index = block; index < bound.Groups.Length; index += bound.Mixture.Length)
        {
            var group = bound.Groups[index];
            if (!owedByType.ContainsKey(group.Lattice))
                owedByType.Add(group.Lattice, new double[ingredients.Length]);
            foreach (var asset in group.Assets)
            {
                if (run.Budget.IsSpent)
                    return false;
                var turn = TakeTurn(owedByType[group.Lattice], ingredients, run.Problem.Network.InitialFec[asset]);
                ingredients[turn].WriteSchedule(group, run.Pricer, plan.Schedule(asset));
            }
        }

        return true;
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
