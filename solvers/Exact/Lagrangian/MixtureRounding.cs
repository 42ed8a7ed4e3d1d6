namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Shares each block's assets out among the plans that the linear optimum mixes. Over long horizons whole classes of
/// assets are indifferent between two schedules, and the Lagrangian plan, which sends them all one way, is far off.
/// </summary>
internal static class MixtureRounding
{
    /// <summary>A plan close to the limit, on either side. Null if there is no mixture, or time ends.</summary>
    public static Plan? Round(ExactRun run, LagrangianBound bound)
    {
        if (bound.Mixture.Length == 0)
            return null;
        var plan = new Plan(run.Problem.AssetCount, run.Problem.Horizon);
        double[][] owedByBlock = [];
        for (var index = 0; index < bound.Groups.Length; index++)
        {
            // Each type is shared out on its own, since its schedules differ from the others'.
            var group = bound.Groups[index];
            if (index == 0 || group.Lattice != bound.Groups[index - 1].Lattice)
                owedByBlock = Array.ConvertAll(bound.Mixture, columns => new double[columns.Length]);
            var block = index % bound.Mixture.Length;
            foreach (var asset in group.Assets)
            {
                if (run.Budget.IsSpent)
                    return null;
                var turn = MostOwed(owedByBlock[block], bound.Mixture[block], run.Problem.Network.InitialFec[asset]);
                bound.Mixture[block][turn].WriteSchedule(group, run.Pricer, plan.Schedule(asset));
            }
        }

        run.CountPricing();
        return plan;
    }

    /// <summary>The column furthest behind its share of FEC takes the next asset.</summary>
    private static int MostOwed(double[] owed, WeightedColumn[] columns, double fec)
    {
        var turn = 0;
        for (var index = 0; index < owed.Length; index++)
        {
            owed[index] += columns[index].Share * fec;
            turn = owed[index] > owed[turn] ? index : turn;
        }

        owed[turn] -= fec;
        return turn;
    }
}
