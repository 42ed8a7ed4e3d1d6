namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Shares each block's assets out among the plans that the linear optimum mixes. Over long horizons whole classes of
/// assets are indifferent between two schedules, and the Lagrangian plan, which sends them all one way, is far off.
/// </summary>
internal static class MixtureRounding
{
    /// <summary>A plan close to the limit, on either side.</summary>
    public static Plan Round(Problem problem, Mixture mixture)
    {
        var plan = new Plan(problem.AssetCount, problem.Horizon);
        var groups = mixture.Groups;
        var owedByBlock = new double[]?[mixture.BlockCount];
        for (var index = 0; index < groups.Length; index++)
        {
            // Each type is shared out on its own, since its schedules differ from the others'.
            if (index > 0 && groups[index].Lattice != groups[index - 1].Lattice)
                Array.Clear(owedByBlock);
            var columns = mixture.ColumnsOf(index);
            var owed = owedByBlock[index % mixture.BlockCount] ??= new double[columns.Length];
            foreach (var asset in groups[index].Assets.AsSpan())
            {
                var column = MostOwed(owed, columns, problem.Network.InitialFec[asset]);
                mixture.ScheduleOf(index, column).CopyTo(plan.Schedule(asset));
            }
        }

        return plan;
    }

    /// <summary>The column furthest behind its share of FEC takes the next asset.</summary>
    private static WeightedColumn MostOwed(double[] owed, WeightedColumn[] columns, double fec)
    {
        var most = 0;
        for (var index = 0; index < owed.Length; index++)
        {
            owed[index] += columns[index].Share * fec;
            most = owed[index] > owed[most] ? index : most;
        }

        owed[most] -= fec;
        return columns[most];
    }
}
