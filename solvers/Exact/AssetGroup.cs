using System.Runtime.InteropServices;

namespace GridMaint.Solvers.Exact;

/// <summary>Assets that no plan can tell apart, so only how many take each schedule matters.</summary>
internal readonly record struct AssetGroup(ArraySegment<int> Assets, ScheduleLattice Lattice)
{
    // Lattices narrow so that pricing every group once stays near this many steps.
    private const double StepsPerPricing = 2e9;

    public int First => Assets[0];

    public static AssetGroup[] Merge(Problem problem)
    {
        var network = problem.Network;
        var twinOf = FirstTypeWithSameActions(problem);
        var groupOfKey = new Dictionary<(int Type, double Fec, double Corrective, double Quantity), int>();
        var groupOf = new int[problem.AssetCount];
        var sizes = new List<int>();
        var edgesPerLayer = 0.0;
        for (var asset = 0; asset < groupOf.Length; asset++)
        {
            var key = (twinOf[network.TypeIndex[asset]], network.InitialFec[asset], network.InitialCorrectiveCost[asset], network.Quantity[asset]);
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(groupOfKey, key, out var exists);
            if (!exists)
            {
                group = sizes.Count;
                sizes.Add(0);
                edgesPerLayer += problem.ActionsOf(asset).Count;
            }

            sizes[groupOf[asset] = group]++;
        }

        var assets = Enumerable.Range(0, groupOf.Length).ToArray();
        Array.Sort(assets.Select(asset => ((long)groupOf[asset] << 32) | (uint)asset).ToArray(), assets);

        var width = (int)Math.Clamp(StepsPerPricing / (edgesPerLayer * problem.Horizon), 64, 4096);
        var lattices = new ScheduleLattice?[twinOf.Length];
        var groups = new AssetGroup[sizes.Count];
        for (int group = 0, start = 0; group < groups.Length; start += sizes[group++])
        {
            var type = twinOf[network.TypeIndex[assets[start]]];
            groups[group] = new AssetGroup(new(assets, start, sizes[group]), lattices[type] ??= new ScheduleLattice(problem.Catalogue[type], problem.Horizon, width));
        }

        return groups;
    }

    private static int[] FirstTypeWithSameActions(Problem problem)
    {
        var firstWith = new Dictionary<string, int>();
        return [.. problem.Catalogue.Select((actions, type) =>
        {
            var signature = Convert.ToBase64String(MemoryMarshal.AsBytes<double>([.. actions.Cost, .. actions.Multiplier]));
            firstWith.TryAdd(signature, type);
            return firstWith[signature];
        })];
    }
}
