namespace GridMaint.Solvers.Search;

/// <summary>Assets of one type with about the same FEC for their size, which the greedy plan treats as one.</summary>
internal sealed class Bundle(ActionTable actions, int horizon)
{
    // A network of up to this many assets has a bundle for each.
    private const int BundlesWanted = 4096;

    // Leaves a double its exponent and three more bits: ratios in a bundle differ by an eighth at most.
    private const int BitsIgnored = 49;

    private int size;

    public ActionTable Actions => actions;

    public byte[] Schedule { get; } = new byte[horizon];

    public double Quantity { get; private set; }

    public double InitialFec { get; private set; }

    public double InitialCorrectiveCost { get; private set; }

    /// <summary>All bundles, and the bundle of each asset, in one pass and without sorting.</summary>
    public static (List<Bundle> All, int[] OfAsset) Gather(Problem problem)
    {
        var network = problem.Network;
        var largest = 1 + ((problem.AssetCount - 1) / BundlesWanted);
        var all = new List<Bundle>();
        var ofAsset = new int[problem.AssetCount];
        var open = new Dictionary<(int Type, long Band), int>();
        for (var asset = 0; asset < ofAsset.Length; asset++)
        {
            var fecPerUnit = network.InitialFec[asset] / network.Quantity[asset];
            var key = (network.TypeIndex[asset], BitConverter.DoubleToInt64Bits(fecPerUnit) >> BitsIgnored);
            var hasPlace = open.TryGetValue(key, out var index) && all[index].size < largest;
            if (!hasPlace)
            {
                index = all.Count;
                open[key] = index;
                all.Add(new Bundle(problem.ActionsOf(asset), problem.Horizon));
            }

            all[index].Add(network, asset);
            ofAsset[asset] = index;
        }

        return (all, ofAsset);
    }

    private void Add(Network network, int asset)
    {
        size++;
        Quantity += network.Quantity[asset];
        InitialFec += network.InitialFec[asset];
        InitialCorrectiveCost += network.InitialCorrectiveCost[asset];
    }
}
