namespace GridMaint.Solvers.Exact;

/// <summary>
/// The dynamic programme for one asset's best schedule when each year's headroom has a price instead of a limit.
/// </summary>
internal sealed class SchedulePricer
{
    private readonly Problem problem;
    private readonly double[] perFec;
    private readonly byte[] path;

    // From each node of the lattice on, the least cost plus priced FEC.
    private readonly double[] toGo;

    private ScheduleLattice lattice = null!;
    private bool[]? barred;
    private int groupSize;
    private double initialFec;
    private double corrective;
    private double quantity;

    public SchedulePricer(Problem problem, AssetGroup[] groups)
    {
        this.problem = problem;
        Headroom = Exact.Headroom.Of(problem);
        perFec = new double[problem.Horizon];
        for (var year = 0; year < perFec.Length; year++)
            perFec[year] = 1 / Headroom[year];
        path = new byte[problem.Horizon];
        var mostNodes = 0;
        foreach (var group in groups)
        {
            mostNodes = Math.Max(mostNodes, group.Lattice.Growth.Length);
            StepsForAllGroups += (2 * group.Lattice.Next.Length) + (20 * problem.Horizon);
        }

        toGo = new double[mostNodes];
    }

    /// <summary>Gets a schedule and its reduced cost, and returns the ceiling for those still to come.</summary>
    public delegate double ScheduleVisitor(ReadOnlySpan<byte> schedule, double reducedCost);

    public double[] Headroom { get; }

    /// <summary>The <see cref="Effort"/> of pricing every group once.</summary>
    public long StepsForAllGroups { get; }

    /// <summary>The least cost plus priced FEC of one asset of a group. The other methods then speak of it.</summary>
    public double Price(AssetGroup group, ReadOnlySpan<double> prices)
    {
        lattice = group.Lattice;
        barred = group.Barred;
        groupSize = group.Assets.Count;
        initialFec = problem.Network.InitialFec[group.First];
        corrective = problem.Network.InitialCorrectiveCost[group.First];
        quantity = problem.Network.Quantity[group.First];
        for (var year = problem.Horizon - 1; year >= 0; year--)
            PriceYear(year, prices[year]);
        return Through(0, 0, BestEdge(0, 0));
    }

    /// <summary>
    /// Writes the best schedule, adds the whole group's use of headroom to a total, and returns the whole group's cost.
    /// </summary>
    public double TakeBest(Span<byte> schedule, Span<double> totalUse)
    {
        var cost = 0.0;
        var node = 0;
        for (var year = 0; year < schedule.Length; year++)
        {
            var edge = BestEdge(year, node);
            schedule[year] = lattice.Useful[edge];
            node = lattice.After(node, edge);
            var growth = lattice.Growth[node];
            cost += problem.Discount[year] * ((quantity * lattice.Cost[edge]) + (corrective * growth));
            totalUse[year] += groupSize * initialFec * perFec[year] * (growth - lattice.LowestGrowth(year));
        }

        return groupSize * cost;
    }

    /// <summary>Visits every schedule that is dearer than the best by less than a ceiling, and no other.</summary>
    public void VisitNearBest(double ceiling, ScheduleVisitor visit) => Visit(0, 0, 0, ceiling, visit);

    private void PriceYear(int year, double price)
    {
        var growth = lattice.Growth;
        var next = lattice.Next;
        var cost = lattice.Cost;
        var values = toGo;
        var isLast = year == problem.Horizon - 1;
        var nextCostFactor = isLast ? 0 : problem.Discount[year + 1] * quantity;
        var failureCost = problem.Discount[year] * corrective;
        var usePerGrowth = initialFec * perFec[year];
        var lowest = lattice.LowestGrowth(year);
        var layerEnd = lattice.LayerStart[year + 2];
        for (var node = lattice.LayerStart[year + 1]; node < layerEnd; node++)
        {
            var onward = isLast ? 0 : double.PositiveInfinity;
            for (var edge = 0; !isLast && edge < cost.Length; edge++)
            {
                var after = next[(node * cost.Length) + edge];
                onward = double.MinNative(onward, (nextCostFactor * cost[edge]) + values[after]);
            }

            // An asset that needs more than all the headroom breaks the limit even if all others do their best.
            var use = usePerGrowth * (growth[node] - lowest);
            values[node] = use > 1 ? double.PositiveInfinity : (failureCost * growth[node]) + (price * use) + onward;
        }

        for (var node = lattice.LayerStart[year + 1]; barred is not null && node < layerEnd; node++)
        {
            if (barred[node])
                values[node] = double.PositiveInfinity;
        }
    }

    private double Visit(int year, int node, double reducedCost, double ceiling, ScheduleVisitor visit)
    {
        if (year == path.Length)
            return visit(path, reducedCost);

        // The best edge goes first, which brings the ceiling down soonest. Once no FEC is left, no other can help.
        var best = BestEdge(year, node);
        var least = Through(year, node, best);
        var turns = initialFec * lattice.Growth[node] > 0 ? lattice.Cost.Length : 1;
        for (var turn = 0; turn < turns; turn++)
        {
            var edge = (best + turn) % lattice.Cost.Length;
            var total = reducedCost + (Through(year, node, edge) - least);
            if (total < ceiling)
            {
                path[year] = lattice.Useful[edge];
                ceiling = Visit(year + 1, lattice.After(node, edge), total, ceiling, visit);
            }
        }

        return ceiling;
    }

    private int BestEdge(int year, int node)
    {
        var best = 0;
        var least = Through(year, node, 0);
        for (var edge = 1; edge < lattice.Cost.Length; edge++)
        {
            var value = Through(year, node, edge);
            best = value < least ? edge : best;
            least = double.MinNative(least, value);
        }

        return best;
    }

    private double Through(int year, int node, int edge) =>
        (problem.Discount[year] * quantity * lattice.Cost[edge]) + toGo[lattice.After(node, edge)];
}
