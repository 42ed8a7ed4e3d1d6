using GridMaint.Solvers;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Benchmarks;

/// <summary>
/// The problem as an integer flow: equal assets are merged, and flow through their graph of years and action counts.
/// Unlike <see cref="PlainModel"/>, it stays small over long horizons.
/// </summary>
internal static class FlowModel
{
    public static Highs Build(Problem problem)
    {
        var model = new Highs();
        var years = problem.Capacity.Select(room => model.AddRow(double.NegativeInfinity, room)).ToArray();
        foreach (var group in AssetGroup.Merge(problem))
            AddFlow(model, problem, group, years);
        return model;
    }

    private static void AddFlow(Highs model, Problem problem, AssetGroup group, int[] years)
    {
        var lattice = group.Lattice;
        if (lattice.HasMergedRates)
            throw new InvalidOperationException("A flow over merged rates would understate the cost.");
        var network = problem.Network;
        var size = group.Assets.Count;

        // Each node's row balances the flow out with the flow in. Nodes that alone break a limit get none.
        var rowOf = new Dictionary<int, int> { [0] = model.AddRow(size, size) };
        for (var year = 0; year < problem.Horizon; year++)
        {
            for (var node = lattice.Layers[year].Start; node < lattice.Layers[year].End; node++)
            {
                for (var edge = 0; edge < lattice.Cost.Length && rowOf.ContainsKey(node); edge++)
                    AddArc(year, node, edge);
            }
        }

        void AddArc(int year, int node, int edge)
        {
            var next = lattice.After(node, edge);
            var fec = network.InitialFec[group.First] * lattice.Growth[next];
            if (fec > problem.Capacity[year])
                return;
            var preventive = network.Quantity[group.First] * lattice.Cost[edge];
            var corrective = network.InitialCorrectiveCost[group.First] * lattice.Growth[next];
            model.AddIntegerColumn(problem.Discount[year] * (preventive + corrective), size);
            model.AddEntry(years[year], fec);
            model.AddEntry(rowOf[node], 1);
            if (year == problem.Horizon - 1)
                return;
            if (!rowOf.ContainsKey(next))
                rowOf[next] = model.AddRow(0, 0);
            model.AddEntry(rowOf[next], -1);
        }
    }
}
