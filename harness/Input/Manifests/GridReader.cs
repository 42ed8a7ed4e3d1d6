using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>Expands grids into scenarios. One that two grids share is kept once.</summary>
internal sealed class GridReader(Discounting discounting, long runsPerScenario)
{
    private readonly Dictionary<string, (NetworkFiles Files, NamedNetwork? Network)> networks = new(Names.Comparer);
    private double scenarioCount;

    public List<Scenario> Read(Value? grids) => [.. (grids?.Items() ?? []).SelectMany(ReadGrid).DistinctBy(scenario => scenario.Id)];

    private static NetworkFiles Absolute(NetworkFiles files) =>
        new(Path.GetFullPath(files.Types), Path.GetFullPath(files.Actions), Path.GetFullPath(files.Sections), Path.GetFullPath(files.Equipment));

    private IEnumerable<Scenario> ReadGrid(Value item)
    {
        if (scenarioCount > Limits.Scenarios || (item with { Key = "grid" }).Fields(Keys.Grid) is not { } grid)
            return [];
        var networkItems = grid.Required("network")?.Items() ?? [];
        var horizons = Axis.Horizons(grid.Required("horizon"));
        var limits = Axis.FecLimits(grid.Required("fec_limit"));
        var rates = Axis.InterestRates(grid.Required("interest_rate"));

        // An empty axis is an error already reported. It counts as one, so that the others still meet the limit.
        scenarioCount += new[] { networkItems.Count, horizons.Count, limits.Count, rates.Count }.Aggregate(1.0, (product, count) => product * Math.Max(1, count));
        if (scenarioCount > Limits.Scenarios || scenarioCount * runsPerScenario > Limits.Runs)
        {
            item.Refuse(
                $"The grids come to {scenarioCount:N0} scenarios and {scenarioCount * runsPerScenario:N0} runs, over the limit of {Limits.Scenarios:N0} scenarios or {Limits.Runs:N0} runs.",
                "Use fewer values or runs, or split the manifest.");
            scenarioCount = double.PositiveInfinity;
            return [];
        }

        return from network in networkItems.Select(ReadNetwork).OfType<NamedNetwork>().ToList()
               from horizon in horizons
               where network.CheckSize((int)horizon, item.Where, item.Problems)
               from limit in limits
               from rate in rates
               select new Scenario(network, (int)horizon, limit, rate, discounting);
    }

    private NamedNetwork? ReadNetwork(Value item)
    {
        var fields = item.Node is YamlMap ? item.Fields(Keys.Network) : null;
        if ((fields is null ? item : fields.Required("folder"))?.Path() is not { } folder || !NetworkReader.FolderExists(folder, item.Where, item.Problems))
            return null;

        var name = fields?["name"]?.Label() ?? UserPath.FolderName(folder);
        var files = NetworkFiles.In(folder, key => fields?[key]?.Path());
        if (!networks.TryGetValue(name, out var known))
            return (networks[name] = (files, NetworkReader.Read(name, files, item.Problems))).Item2;
        if (Absolute(known.Files) == Absolute(files))
            return known.Network;
        item.Refuse($"Two different networks have the name {Names.Quote(name)}.", "Rename one folder, or write network: { name: OTHER, folder: PATH }.");
        return null;
    }
}
