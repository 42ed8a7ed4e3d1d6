using System.Collections.Concurrent;
using GridMaint.Solvers;

namespace GridMaint.Experiments.Grid;

/// <summary>
/// A network with one asset for each type, whose lowest and highest FEC are the whole network's. A large study's limits
/// can then be settled and checked without a scaled copy of every asset for each scenario.
/// </summary>
internal sealed class CondensedNetwork
{
    private const string OnlySection = "all";

    private readonly Network network;
    private readonly double[] sectionShares;
    private readonly double[] baseRates;
    private readonly ConcurrentDictionary<double, Network> byFactor = [];

    public CondensedNetwork(Network network)
    {
        this.network = network;
        var sectionIndex = network.Sections.Index().ToDictionary(section => section.Item.Name, each => each.Index);
        sectionShares = SectionTree.InterruptedShares(network.Sections, sectionIndex);
        baseRates = [.. network.Sections.Select(section => section.BaseFailureRate)];
    }

    public Network WithFailureRatesTimes(double factor) => byFactor.GetOrAdd(factor, Condense);

    // The steps come in the model's own order, since the last bit of a limit is part of its seeds and store keys.
    private Network Condense(double factor)
    {
        var baseFec = 0.0;
        for (var section = 0; section < baseRates.Length; section++)
            baseFec += factor * baseRates[section] * sectionShares[section];

        var (types, shares) = (network.TypeIndex, network.CustomerShare);
        var fecByType = new double[network.Types.Count];
        for (var asset = 0; asset < types.Length; asset++)
            fecByType[types[asset]] += network.InitialRate(asset, factor) * shares[asset];

        var assets = network.Types.Zip(fecByType, (type, fec) => new Asset(type.Name, OnlySection, type.Name, fec));
        return new Network(network.Types, [new Section(OnlySection, null, 1, baseFec)], assets);
    }
}
