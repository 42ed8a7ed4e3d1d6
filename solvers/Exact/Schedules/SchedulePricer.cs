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

    private const int StepsPerLayer = 20;
    private const int StepsPerNode = 4;
    private const int StepsPerRow = 16;
    private const int UsualLanes = 3;

    private readonly Problem problem;
    private readonly double[] sharePerFec;
    private readonly WorkCounter work;

    // By node of the lattice: the least cost plus priced FEC from there on, and the edge that achieves it.
    private readonly Vector<double>[] toGo;
    private readonly Vector<long>[] bestEdge;

    private Vector<double> initialFec;
    private Vector<double> corrective;
    private Vector<double> quantity;
    private ScheduleLattice lattice = null!;
    private NodeRange[] allowed = [];

    public SchedulePricer(Problem problem, AssetGroup[] groups, Headroom headroom, WorkCounter work)
    {
        this.problem = problem;
        this.work = work;
        sharePerFec = headroom.SharePerFec;
        var mostNodes = 0;
        foreach (var group in groups)
            mostNodes = Math.Max(mostNodes, group.Lattice.Growth.Length);

        toGo = new Vector<double>[mostNodes];
        bestEdge = new Vector<long>[mostNodes];
    }

    /// <summary>Gets a schedule and its reduced cost, and returns the ceiling for those still to come.</summary>
    public delegate double ScheduleVisitor(ReadOnlySpan<byte> schedule, double reducedCost);

    /// <summary>
    /// Prices each group in turn, and calls back with its position and its lane, by which the other methods know it.
    /// Cuts must be in the order of their years. False if time ends.
    /// </summary>
    public bool PriceEach(
        AssetGroup[] groups, Cut[] cuts, ReadOnlySpan<double> prices, Budget budget, Action<int, int> onPriced)
    {
        var vectors = 0;
        var stepsPerGroup = 0L;
        for (var first = 0; first < groups.Length; vectors++)
        {
            if (vectors % VectorsPerClockCheck == 0 && budget.IsSpent)
                return false;
            var isNewShape = first == 0 || groups[first].Allowed != allowed;
            var lanes = Price(groups.AsSpan(first), cuts, prices);
            stepsPerGroup = isNewShape ? StepsPerGroup(cuts, prices[problem.Horizon..]) : stepsPerGroup;
            work.Count(lanes * stepsPerGroup);
            for (var lane = 0; lane < lanes; lane++)
                onPriced(first + lane, lane);
            first += lanes;
        }

        budget.Count(groups.Length);
        return true;
    }

    /// <summary>Writes one asset's best schedule and the headroom that it uses, and returns its cost.</summary>
    public double TakeBest(int lane, Span<byte> schedule, Span<double> use)
    {
        // A subproblem may allow a group no schedule at all.
        if (double.IsPositiveInfinity(toGo[0][lane]))
            return double.PositiveInfinity;
        var fec = initialFec[lane];
        var failureCost = corrective[lane];
        var units = quantity[lane];
        var growth = lattice.Growth;
        var lowest = lattice.LowestGrowth;
        var next = lattice.Next;
        var edgeCost = lattice.Cost;
        var cost = 0.0;
        var node = 0;
        for (var year = 0; year < schedule.Length; year++)
        {
            var edge = (int)bestEdge[node][lane];
            schedule[year] = lattice.Useful[edge];
            node = next[(node * edgeCost.Length) + edge];
            cost += problem.Discount[year] * ((units * edgeCost[edge]) + (failureCost * growth[node]));
            use[year] = fec * (growth[node] - lowest[year]) * sharePerFec[year];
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

    /// <summary>Prices the first group and those after it that fit in one vector, and says how many.</summary>
    private int Price(ReadOnlySpan<AssetGroup> groups, Cut[] cuts, ReadOnlySpan<double> prices)
    {
        var lanes = Load(groups);
        toGo.AsSpan(allowed[^1].Start, allowed[^1].Count).Clear();
        var cut = cuts.Length - 1;
        for (var year = problem.Horizon - 1; year >= 0; year--)
        {
            for (; cut >= 0 && cuts[cut].Year == year; cut--)
                AddCut(cuts[cut], prices[problem.Horizon + cut], groups[..lanes]);
            AddFailures(year, prices[year]);
            if (allowed != lattice.Layers)
                BlockOtherNodes(year);
            ChooseEdges(year);
        }

        return lanes;
    }

    /// <summary>Work is counted by group, since a count by vector would depend on the processor.</summary>
    private long StepsPerGroup(Cut[] cuts, ReadOnlySpan<double> cutPrices)
    {
        var steps = 0L;
        foreach (var nodes in allowed)
            steps += StepsPerLayer + (nodes.Count * (StepsPerNode + lattice.Cost.Length));
        for (var cut = 0; cut < cuts.Length; cut++)
            steps += cutPrices[cut] > 0 ? StepsPerLayer + (StepsPerNode * allowed[cuts[cut].Year + 1].Count) : 0;
        var groupsPerVector = allowed == lattice.Layers ? UsualLanes : 1;
        var stepsForRows = StepsPerRow * (problem.Horizon + cuts.Length);
        return (steps / groupsPerVector) + stepsForRows;
    }

    private int Load(ReadOnlySpan<AssetGroup> groups)
    {
        lattice = groups[0].Lattice;
        allowed = groups[0].Allowed;
        Span<double> fecs = stackalloc double[Vector<double>.Count];
        Span<double> failureCosts = stackalloc double[Vector<double>.Count];
        Span<double> quantities = stackalloc double[Vector<double>.Count];
        var lanes = 0;
        foreach (var group in groups[..Math.Min(groups.Length, Vector<double>.Count)])
        {
            if (group.Allowed != allowed)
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
    private void AddFailures(int year, double price)
    {
        var values = toGo;
        var growth = lattice.Growth;
        var failureCost = problem.Discount[year] * corrective;
        var usePerGrowth = initialFec * sharePerFec[year];
        var lowest = lattice.LowestGrowth[year];
        var never = new Vector<double>(double.PositiveInfinity);
        var (start, end) = allowed[year + 1];
        for (var node = start; node < end; node++)
        {
            // An asset that needs more than all the headroom breaks the limit even if all others do their best.
            var use = usePerGrowth * (growth[node] - lowest);
            var isOverLimit = Vector.GreaterThan(use, Vector<double>.One);
            var value = (failureCost * growth[node]) + (price * use) + values[node];
            values[node] = Vector.ConditionalSelect(isOverLimit, never, value);
        }
    }

    /// <summary>Makes infinite the nodes at the end of a year that can be reached, and are not allowed.</summary>
    private void BlockOtherNodes(int year)
    {
        var reached = lattice.After(allowed[year]);
        for (var node = reached.Start; node < reached.End; node++)
        {
            if (!allowed[year + 1].Contains(node))
                toGo[node] = new Vector<double>(double.PositiveInfinity);
        }
    }

    /// <summary>Charges each node of a cut's year for its use of the cut.</summary>
    private void AddCut(Cut cut, double price, ReadOnlySpan<AssetGroup> groups)
    {
        if (price == 0)
            return;
        Span<double> offsets = stackalloc double[Vector<double>.Count];
        for (var lane = 0; lane < groups.Length; lane++)
            offsets[lane] = cut.OffsetOf(groups[lane].First);
        var offset = new Vector<double>(offsets);
        var usePerGrowth = initialFec * sharePerFec[cut.Year];
        var lowest = lattice.LowestGrowth[cut.Year];
        var (start, end) = allowed[cut.Year + 1];
        for (var node = start; node < end; node++)
            toGo[node] += price * cut.UseFromOffset((usePerGrowth * (lattice.Growth[node] - lowest)) - offset);
    }

    /// <summary>Finds the best action of a year from each node at its start.</summary>
    private void ChooseEdges(int year)
    {
        var values = toGo;
        var edges = bestEdge;
        var next = lattice.Next;
        var cost = lattice.Cost;
        var costFactor = problem.Discount[year] * quantity;
        var (start, end) = allowed[year];
        for (var node = start; node < end; node++)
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
