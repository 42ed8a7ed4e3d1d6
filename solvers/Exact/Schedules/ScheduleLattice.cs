namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>
/// All schedules of a type as paths through a small graph. A node is a year and the factor by which the rate has grown,
/// which depends only on how often each action was taken. Where a year would have too many nodes, neighbours merge into
/// the lowest of them: that can only understate cost and FEC, so bounds stay valid.
/// </summary>
internal sealed class ScheduleLattice
{
    private const double SameGrowth = 1 + 1e-13;

    private readonly int[] edgeOfAction;

    public ScheduleLattice(ActionTable actions, int horizon, int maxWidth)
    {
        Actions = actions;
        Useful = Undominated(actions);
        Cost = new double[Useful.Length];
        var multipliers = new double[Useful.Length];
        for (var edge = 0; edge < Useful.Length; edge++)
        {
            Cost[edge] = actions.Cost[Useful[edge]];
            multipliers[edge] = actions.Multiplier[Useful[edge]];
        }

        edgeOfAction = new int[actions.Count];
        for (var action = 0; action < actions.Count; action++)
            edgeOfAction[action] = Array.FindIndex(Useful, useful => IsAsGood(actions, useful, action));

        Layers = new NodeRange[horizon + 1];
        Layers[0] = new NodeRange(0, 1);
        LowestGrowth = new double[horizon];
        List<double> growth = [1];
        List<int> next = [];
        double[] layer = [1];
        for (var year = 0; year < horizon; year++)
        {
            var reached = Grow(layer, multipliers);
            layer = NodesFor(reached, maxWidth, out var isMerged);
            HasMergedRates |= isMerged;
            foreach (var value in reached)
                next.Add(growth.Count + HighestNotAbove(layer, value));
            Layers[year + 1] = new NodeRange(growth.Count, growth.Count + layer.Length);
            LowestGrowth[year] = layer[0];
            growth.AddRange(layer);
        }

        Growth = growth.ToArray();
        Next = next.ToArray();
    }

    public ActionTable Actions { get; }

    /// <summary>Whether some schedules look cheaper here than they are.</summary>
    public bool HasMergedRates { get; }

    /// <summary>The action of each edge out of a node: those that no other beats in both cost and multiplier.</summary>
    public byte[] Useful { get; }

    /// <summary>The cost of each edge's action.</summary>
    public double[] Cost { get; }

    /// <summary>Layer t holds the nodes at the end of year t, by rising growth. Layer 0 is the root, node 0.</summary>
    public NodeRange[] Layers { get; }

    public double[] Growth { get; }

    /// <summary>The growth by the end of each year, counted from 0, under the most reliable schedule.</summary>
    public double[] LowestGrowth { get; }

    /// <summary>Indexed <c>node * edges + edge</c>.</summary>
    public int[] Next { get; }

    public int After(int node, int edge) => Next[(node * Cost.Length) + edge];

    /// <summary>The range that holds every node that follows one of these.</summary>
    public NodeRange After(NodeRange nodes)
    {
        var lowest = int.MaxValue;
        var highest = 0;
        for (var edge = 0; edge < Cost.Length; edge++)
        {
            lowest = Math.Min(lowest, After(nodes.Start, edge));
            highest = Math.Max(highest, After(nodes.End - 1, edge));
        }

        return new NodeRange(lowest, highest + 1);
    }

    /// <summary>An action that another beats is taken as that other.</summary>
    public int AfterAction(int node, byte action) => After(node, edgeOfAction[action]);

    /// <summary>The node that a schedule ends at.</summary>
    public int NodeAfter(ReadOnlySpan<byte> schedule)
    {
        var node = 0;
        foreach (var action in schedule)
            node = AfterAction(node, action);
        return node;
    }

    private static byte[] Undominated(ActionTable actions)
    {
        var useful = new List<byte>();
        for (var action = 0; action < actions.Count; action++)
        {
            var isBeaten = false;
            for (var other = 0; other < actions.Count; other++)
                isBeaten |= IsAsGood(actions, other, action) && (other < action || !IsAsGood(actions, action, other));
            if (!isBeaten)
                useful.Add((byte)action);
        }

        return useful.ToArray();
    }

    private static bool IsAsGood(ActionTable actions, int one, int other) =>
        actions.Cost[one] <= actions.Cost[other] && actions.Multiplier[one] <= actions.Multiplier[other];

    private static double[] Grow(double[] layer, double[] multipliers)
    {
        var reached = new double[layer.Length * multipliers.Length];
        for (var edge = 0; edge < reached.Length; edge++)
            reached[edge] = layer[edge / multipliers.Length] * multipliers[edge % multipliers.Length];
        return reached;
    }

    private static double[] NodesFor(double[] reached, int maxWidth, out bool isMerged)
    {
        var sorted = (double[])reached.Clone();
        Array.Sort(sorted);
        var nodes = Thin(sorted, SameGrowth);
        isMerged = nodes.Count > maxWidth;
        for (var spacing = 1e-5; nodes.Count > maxWidth; spacing *= 1.5)
            nodes = Thin(sorted, 1 + spacing);
        return nodes.ToArray();
    }

    private static List<double> Thin(double[] sorted, double ratio)
    {
        List<double> kept = [sorted[0]];
        foreach (var value in sorted)
        {
            if (value > kept[^1] * ratio)
                kept.Add(value);
        }

        return kept;
    }

    private static int HighestNotAbove(double[] sorted, double value)
    {
        var found = Array.BinarySearch(sorted, value);
        return found >= 0 ? found : ~found - 1;
    }
}
