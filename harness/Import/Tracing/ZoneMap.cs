namespace GridMaint.Import.Tracing;

/// <summary>
/// The traced sections, and which of them each node and transformer is in. Where feeders share a node or an id,
/// each finds its own.
/// </summary>
internal sealed class ZoneMap(int nodeCount)
{
    private readonly Zone?[] firstAtNode = new Zone?[nodeCount];
    private readonly Dictionary<(int Node, string Feeder), Zone> laterAtNode = [];
    private readonly Dictionary<string, Zone> firstOfTransformer = [];
    private readonly Dictionary<(string Id, string Feeder), Zone> laterOfTransformer = [];

    /// <summary>Each comes after its parent.</summary>
    public List<Zone> Zones { get; } = [];

    public Zone Add(Zone zone)
    {
        Zones.Add(zone);
        return zone;
    }

    public void Place(int node, Zone zone)
    {
        if (firstAtNode[node] is null)
            firstAtNode[node] = zone;
        else
            laterAtNode[(node, zone.Feeder.Id)] = zone;
    }

    public void AddTransformer(Element transformer, Zone zone)
    {
        if (!firstOfTransformer.TryAdd(transformer.Id, zone))
            laterOfTransformer.TryAdd((transformer.Id, zone.Feeder.Id), zone);
    }

    public Zone? ZoneAt(int node, string feeder) => laterAtNode.GetValueOrDefault((node, feeder)) ?? firstAtNode[node];

    public Zone? ZoneOfTransformer(string id, string feeder) =>
        laterOfTransformer.GetValueOrDefault((id, feeder)) ?? firstOfTransformer.GetValueOrDefault(id);
}
