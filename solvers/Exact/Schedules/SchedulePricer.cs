using System.Numerics;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>
/// The dynamic programme for an asset's best schedule when each year's headroom has a price instead of a limit.
/// It prices a few groups at once, one to each lane of a vector. Lanes never mix.
/// </summary>
internal sealed class SchedulePricer
{
    private const int VectorsPerClockCheck = 16;

    private readonly Problem problem;

    // By node of the lattice: the least cost plus priced FEC from there on, and the edge that achieves it.
    private readonly Vector<double>[] toGo;
    private readonly Vector<long>[] bestEdge;

    private Vector<double> initialFec;
    private Vector<double> corrective;
    private Vector<double> quantity;
    private ScheduleLattice lattice = null!;

    public SchedulePricer(Problem problem, AssetGroup[] groups)
    {
        this.problem = problem;
        Headroom = Schedules.Headroom.Of(problem);
        var mostNodes = 0;
        foreach (var group in groups)
        {
            mostNodes = Math.Max(mostNodes, group.Lattice.Growth.Length);
            StepsForAllGroups += (group.Lattice.Next.Length / 2) + (10 * problem.Horizon);
        }

        toGo = new Vector<double>[mostNodes];
        bestEdge = new Vector<long>[mostNodes];
    }

    /// <summary>Gets a schedule and its reduced cost, and returns the ceiling for those still to come.</summary>
    public delegate double ScheduleVisitor(ReadOnlySpan<byte> schedule, double reducedCost);

    public double[] Headroom { get; }

    /// <summary>The <see cref="WorkCounter"/> of pricing every group once.</summary>
    public long StepsForAllGroups { get; }

    /// <summary>Prices each group in turn, and calls back with its position and lane. False if time ends.</summary>
    public bool PriceEach(AssetGroup[] groups, ReadOnlySpan<double> prices, Budget budget, Action<int, int> onPriced)
    {
        var vectors = 0;
        for (var first = 0; first < groups.Length; vectors++)
        {
            if (vectors % VectorsPerClockCheck == 0 && budget.IsSpent)
                return false;
            var lanes = Price(groups.AsSpan(first), prices);
            for (var lane = 0; lane < lanes; lane++)
                onPriced(first + lane, lane);
            first += lanes;
        }

        return true;
    }

    /// <summary>
    /// Prices the first group, and those after it that fit in the same vector, and says how many that is. The other
    /// methods then speak of them by their lane.
    /// </summary>
    public int Price(ReadOnlySpan<AssetGroup> groups, ReadOnlySpan<double> prices)
    {
        var lanes = Load(groups);
        var lastLayer = lattice.LayerStart[problem.Horizon]..lattice.LayerStart[problem.Horizon + 1];
        toGo.AsSpan(lastLayer).Clear();
        for (var year = problem.Horizon - 1; year >= 0; year--)
        {
            AddFailures(year, prices[year], groups[0].Forbidden);
            ChooseEdges(year);
        }

        return lanes;
    }

    /// <summary>Writes the best schedule, adds the headroom that it uses to a total, and returns its cost.</summary>
    public double TakeBest(int lane, int assets, Span<byte> schedule, Span<double> totalUse)
    {
        var fec = assets * initialFec[lane];
        var failureCost = assets * corrective[lane];
        var units = assets * quantity[lane];
        var growth = lattice.Growth;
        var cost = 0.0;
        var node = 0;
        for (var year = 0; year < schedule.Length; year++)
        {
            var edge = (int)bestEdge[node][lane];
            schedule[year] = lattice.Useful[edge];
            node = lattice.After(node, edge);
            cost += problem.Discount[year] * ((units * lattice.Cost[edge]) + (failureCost * growth[node]));
            totalUse[year] += fec * (growth[node] - lattice.LowestGrowth(year)) / Headroom[year];
        }

        return cost;
    }

    /// <summary>Visits every schedule that is dearer than the best by less than a ceiling, and no other.</summary>
    public void VisitNearBest(int lane, double ceiling, ScheduleVisitor visit)
    {
        var path = new byte[problem.Horizon];
        Visit(year: 0, node: 0, reducedCost: 0);

        void Visit(int year, int node, double reducedCost)
        {
            if (year == path.Length)
            {
                ceiling = visit(path, reducedCost);
                return;
            }

            // The best edge goes first, which brings the ceiling down soonest.
            var best = (int)bestEdge[node][lane];
            var least = Through(year, node, best);
            var turns = IsBestEdgeEnough(lane, node) ? 1 : lattice.Cost.Length;
            for (var turn = 0; turn < turns; turn++)
            {
                var edge = (best + turn) % lattice.Cost.Length;
                var total = reducedCost + (Through(year, node, edge) - least);
                path[year] = lattice.Useful[edge];
                if (total < ceiling)
                    Visit(year + 1, lattice.After(node, edge), total);
            }
        }

        double Through(int year, int node, int edge) =>
            (problem.Discount[year] * quantity[lane] * lattice.Cost[edge]) + toGo[lattice.After(node, edge)][lane];
    }

    /// <summary>With no FEC to trade, the cheapest schedule beats all others, if its cost here is true.</summary>
    private bool IsBestEdgeEnough(int lane, int node)
    {
        var isCostTrue = !lattice.HasMergedRates || corrective[lane] == 0;
        return lattice.Growth[node] == 0 || (initialFec[lane] == 0 && isCostTrue);
    }

    private int Load(ReadOnlySpan<AssetGroup> groups)
    {
        lattice = groups[0].Lattice;
        Span<double> fecs = stackalloc double[Vector<double>.Count];
        Span<double> failureCosts = stackalloc double[Vector<double>.Count];
        Span<double> quantities = stackalloc double[Vector<double>.Count];
        var lanes = 0;
        foreach (var group in groups[..Math.Min(groups.Length, Vector<double>.Count)])
        {
            if (group.Lattice != lattice || group.Forbidden != groups[0].Forbidden)
                break;
            fecs[lanes] = problem.Network.InitialFec[group.First];
            failureCosts[lanes] = problem.Network.InitialCorrectiveCost[group.First];
            quantities[lanes] = problem.Network.Quantity[group.First];
            lanes++;
        }

        initialFec = new(fecs);
        corrective = new(failureCosts);
        quantity = new(quantities);
        return lanes;
    }

    /// <summary>Charges each node at the end of a year for that year's failures and FEC.</summary>
    private void AddFailures(int year, double price, bool[]? forbidden)
    {
        var values = toGo;
        var growth = lattice.Growth;
        var failureCost = problem.Discount[year] * corrective;
        var usePerGrowth = initialFec * (1 / Headroom[year]);
        var lowest = lattice.LowestGrowth(year);
        var never = new Vector<double>(double.PositiveInfinity);
        var layerEnd = lattice.LayerStart[year + 2];
        for (var node = lattice.LayerStart[year + 1]; node < layerEnd; node++)
        {
            // An asset that needs more than all the headroom breaks the limit even if all others do their best.
            var use = usePerGrowth * (growth[node] - lowest);
            var isOverLimit = Vector.GreaterThan(use, Vector<double>.One);
            var value = (failureCost * growth[node]) + (price * use) + values[node];
            values[node] = forbidden?[node] == true ? never : Vector.ConditionalSelect(isOverLimit, never, value);
        }
    }

    /// <summary>Finds the best action of a year from each node at its start.</summary>
    private void ChooseEdges(int year)
    {
        var values = toGo;
        var edges = bestEdge;
        var next = lattice.Next;
        var cost = lattice.Cost;
        var costFactor = problem.Discount[year] * quantity;
        var layerEnd = lattice.LayerStart[year + 1];
        for (var node = lattice.LayerStart[year]; node < layerEnd; node++)
        {
            var least = (costFactor * cost[0]) + values[next[node * cost.Length]];
            var best = Vector<long>.Zero;
            for (var edge = 1; edge < cost.Length; edge++)
            {
                var value = (costFactor * cost[edge]) + values[next[(node * cost.Length) + edge]];
                best = Vector.ConditionalSelect(Vector.LessThan(value, least), new Vector<long>(edge), best);
                least = Vector.MinNative(least, value);
            }

            values[node] = least;
            edges[node] = best;
        }
    }
}
