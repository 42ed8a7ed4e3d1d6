using System.Runtime.InteropServices;

namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>Assets that no plan can tell apart, so only how many take each schedule matters.</summary>
internal readonly record struct AssetGroup(ArraySegment<int> Assets, ScheduleLattice Lattice)
{
    /// <summary>The most nodes in one year of a lattice.</summary>
    public const int WidestLattice = 4096;

    // Lattices narrow so that pricing every group once stays near this many steps.
    private const double StepsPerPricing = 2e9;
    private const int NarrowestLattice = 64;

    public int First => Assets[0];

    /// <summary>For each layer of the lattice, the nodes that its assets may pass through in a subproblem.</summary>
    public NodeRange[] Allowed { get; init; } = Lattice.Layers;

    public bool Allows(ReadOnlySpan<byte> schedule)
    {
        var node = 0;
        for (var year = 0; Allowed != Lattice.Layers && year < schedule.Length; year++)
        {
            node = Lattice.AfterAction(node, schedule[year]);
            if (!Allowed[year + 1].Contains(node))
                return false;
        }

        return true;
    }

    /// <summary>The groups. Types with the same actions share a lattice, and their groups stand together.</summary>
    public static AssetGroup[] Merge(Problem problem, int widestLattice = WidestLattice)
    {
        var kindOfType = FirstTypeWithSameActions(problem);
        var members = Members(problem, kindOfType);
        var edgesPerLayer = 0.0;
        foreach (var assets in members)
            edgesPerLayer += problem.ActionsOf(assets[0]).Count;

        var affordableWidth = Math.Max(StepsPerPricing / (edgesPerLayer * problem.Horizon), NarrowestLattice);
        var width = (int)Math.Min(affordableWidth, widestLattice);
        var lattices = new ScheduleLattice?[kindOfType.Length];
        var groups = new AssetGroup[members.Length];
        var nextPlace = new int[kindOfType.Length + 1];
        foreach (var assets in members)
            nextPlace[KindOf(assets) + 1]++;
        for (var kind = 1; kind < nextPlace.Length; kind++)
            nextPlace[kind] += nextPlace[kind - 1];
        foreach (var assets in members)
        {
            var kind = KindOf(assets);
            var lattice = lattices[kind] ?? new ScheduleLattice(problem.Catalogue[kind], problem.Horizon, width);
            lattices[kind] = lattice;
            groups[nextPlace[kind]] = new AssetGroup(assets, lattice);
            nextPlace[kind]++;
        }

        return groups;

        int KindOf(ArraySegment<int> assets) => kindOfType[problem.Network.TypeIndex[assets[0]]];
    }

    private static ArraySegment<int>[] Members(Problem problem, int[] kindOfType)
    {
        var comparer = new Interchangeable(problem.Network, kindOfType);
        var groupOfAsset = new Dictionary<int, int>(problem.AssetCount, comparer);
        var groupOf = new int[problem.AssetCount];
        var sizes = new int[problem.AssetCount];
        for (var asset = 0; asset < groupOf.Length; asset++)
        {
            var isFirst = groupOfAsset.TryAdd(asset, groupOfAsset.Count);
            groupOf[asset] = isFirst ? groupOfAsset.Count - 1 : groupOfAsset[asset];
            sizes[groupOf[asset]]++;
        }

        var assets = new int[groupOf.Length];
        var members = new ArraySegment<int>[groupOfAsset.Count];
        for (int group = 0, start = 0; group < members.Length; group++)
        {
            members[group] = new ArraySegment<int>(assets, start, sizes[group]);
            start += sizes[group];
        }

        for (var asset = groupOf.Length - 1; asset >= 0; asset--)
        {
            var group = groupOf[asset];
            sizes[group]--;
            members[group][sizes[group]] = asset;
        }

        return members;
    }

    private static int[] FirstTypeWithSameActions(Problem problem)
    {
        var firstWith = new Dictionary<string, int>();
        var first = new int[problem.Catalogue.Length];
        for (var type = 0; type < first.Length; type++)
        {
            var signature = Hex(problem.Catalogue[type].Cost) + Hex(problem.Catalogue[type].Multiplier);
            firstWith.TryAdd(signature, type);
            first[type] = firstWith[signature];
        }

        return first;
    }

    private static string Hex(ReadOnlySpan<double> numbers) => Convert.ToHexString(MemoryMarshal.AsBytes(numbers));

    private sealed class Interchangeable(Network network, int[] kindOfType) : IEqualityComparer<int>
    {
        public bool Equals(int x, int y) =>
            kindOfType[network.TypeIndex[x]] == kindOfType[network.TypeIndex[y]]
            && network.InitialFec[x] == network.InitialFec[y]
            && network.InitialCorrectiveCost[x] == network.InitialCorrectiveCost[y]
            && network.Quantity[x] == network.Quantity[y];

        public int GetHashCode(int obj) =>
            HashCode.Combine(network.InitialFec[obj], network.InitialCorrectiveCost[obj], network.Quantity[obj]);
    }
}
