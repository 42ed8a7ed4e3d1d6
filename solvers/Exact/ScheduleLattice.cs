namespace GridMaint.Solvers.Exact;

/// <summary>
/// All schedules of a type as paths through a small graph. A node is a year and the factor by which the rate has grown,
/// which depends only on how often each action was taken. Where a year would have too many nodes, neighbours merge into
/// the lowest of them: that can only understate cost and FEC, so bounds stay valid.
/// </summary>
internal sealed class ScheduleLattice
{
    private const double SameGrowth = 1 + 1e-13;

    public ScheduleLattice(ActionTable actions, int horizon, int maxWidth)
    {
        Actions = actions;
        LayerStart = new int[horizon + 2];
        List<double> growth = [1];
        List<int> next = [];
        for (var layer = 0; layer < horizon; layer++)
        {
            LayerStart[layer + 1] = growth.Count;
            var reached = growth[LayerStart[layer]..].SelectMany(value => actions.Multiplier.Select(multiplier => value * multiplier)).ToArray();
            var sorted = reached.Order().ToArray();
            var nodes = Thin(sorted, SameGrowth);
            for (var spacing = 1e-5; nodes.Count > maxWidth; spacing *= 1.5)
                nodes = Thin(sorted, 1 + spacing);

            foreach (var value in reached)
            {
                var found = nodes.BinarySearch(value);
                next.Add(growth.Count + (found >= 0 ? found : ~found - 1));
            }

            growth.AddRange(nodes);
        }

        LayerStart[horizon + 1] = growth.Count;
        Growth = [.. growth];
        Next = [.. next];
    }

    public ActionTable Actions { get; }

    /// <summary>Layer t holds the nodes at the end of year t, by rising growth. Layer 0 is the root, node 0.</summary>
    public int[] LayerStart { get; }

    public double[] Growth { get; }

    /// <summary>Indexed <c>node * actions + action</c>.</summary>
    public int[] Next { get; }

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
}
