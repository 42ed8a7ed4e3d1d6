namespace GridMaint.Solvers.Exact;

/// <summary>The dynamic programme for one asset's best schedule when each year's FEC has a price instead of a limit.</summary>
internal sealed class SchedulePricer(Problem problem, AssetGroup[] groups)
{
    private readonly double[] toGo = new double[groups.Select(group => group.Lattice.Growth.Length).DefaultIfEmpty().Max()];
    private readonly double[] headroom = [.. problem.LowestFecByYear.Select((lowest, year) => problem.Capacity[year] + problem.Network.BaseFec + Problem.FecTolerance - lowest)];
    private readonly byte[] path = new byte[problem.Horizon];
    private AssetGroup group;

    /// <summary>Gets a schedule and its reduced cost, and returns the ceiling for those still to come.</summary>
    public delegate double ScheduleVisitor(ReadOnlySpan<byte> schedule, double reducedCost);

    private double Quantity => problem.Network.Quantity[group.First];

    /// <summary>The least cost plus priced FEC of one asset of the group. The other methods then speak of this group.</summary>
    public double Price(AssetGroup priced, ReadOnlySpan<double> prices)
    {
        group = priced;
        var lattice = group.Lattice;
        double[] growth = lattice.Growth, cost = lattice.Actions.Cost, values = toGo;
        int[] next = lattice.Next, layerStart = lattice.LayerStart;
        double initialFec = problem.Network.InitialFec[group.First], corrective = problem.Network.InitialCorrectiveCost[group.First];
        for (var year = problem.Horizon - 1; year >= 0; year--)
        {
            var rate = (problem.Discount[year] * corrective) + (prices[year] * initialFec);
            var isLast = year == problem.Horizon - 1;
            var nextDiscount = isLast ? 0 : problem.Discount[year + 1] * Quantity;

            // Past this growth the asset breaks the limit even if all others do their best.
            var highest = growth[layerStart[year + 1]] + (headroom[year] / initialFec);
            for (var node = layerStart[year + 1]; node < layerStart[year + 2]; node++)
            {
                var onward = isLast ? 0 : double.PositiveInfinity;
                for (var action = 0; !isLast && action < cost.Length; action++)
                    onward = double.MinNative(onward, (nextDiscount * cost[action]) + values[next[(node * cost.Length) + action]]);
                values[node] = growth[node] > highest ? double.PositiveInfinity : (rate * growth[node]) + onward;
            }
        }

        return Through(0, 0, BestAction(0, 0));
    }

    /// <summary>Writes the best schedule, adds the whole group's FEC under it to a total, and returns the whole group's cost.</summary>
    public double TakeBest(Span<byte> schedule, Span<double> totalFec)
    {
        double initialFec = problem.Network.InitialFec[group.First], corrective = problem.Network.InitialCorrectiveCost[group.First], cost = 0;
        for (int year = 0, node = 0; year < schedule.Length; year++)
        {
            var action = schedule[year] = BestAction(year, node);
            node = Step(node, action);
            cost += problem.Discount[year] * ((Quantity * group.Lattice.Actions.Cost[action]) + (corrective * group.Lattice.Growth[node]));
            totalFec[year] += group.Assets.Count * initialFec * group.Lattice.Growth[node];
        }

        return group.Assets.Count * cost;
    }

    /// <summary>Visits every schedule that is dearer than the best by less than a ceiling, without listing the others.</summary>
    public void VisitNearBest(double ceiling, ScheduleVisitor visit) => Visit(0, 0, 0, ceiling, visit);

    private double Visit(int year, int node, double reducedCost, double ceiling, ScheduleVisitor visit)
    {
        if (year == path.Length)
            return visit(path, reducedCost);

        // The best action goes first, which brings the ceiling down soonest.
        var best = BestAction(year, node);
        var actions = group.Lattice.Actions.Count;
        for (var turn = 0; turn < actions; turn++)
        {
            var action = (byte)((best + turn) % actions);
            var total = reducedCost + (Through(year, node, action) - Through(year, node, best));
            if (total < ceiling)
            {
                path[year] = action;
                ceiling = Visit(year + 1, Step(node, action), total, ceiling, visit);
            }
        }

        return ceiling;
    }

    private byte BestAction(int year, int node)
    {
        byte best = 0;
        for (byte action = 1; action < group.Lattice.Actions.Count; action++)
        {
            if (Through(year, node, action) < Through(year, node, best))
                best = action;
        }

        return best;
    }

    private double Through(int year, int node, byte action) => (problem.Discount[year] * Quantity * group.Lattice.Actions.Cost[action]) + toGo[Step(node, action)];

    private int Step(int node, byte action) => group.Lattice.Next[(node * group.Lattice.Actions.Count) + action];
}
