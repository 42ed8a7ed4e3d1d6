namespace GridMaint.Import.Tracing;

/// <summary>Follows each feeder from its head, and starts a section at each protective device.</summary>
internal sealed class Tracer(Circuits circuits, IssueCounter issues)
{
    private readonly Adjacency adjacency = new(circuits);
    private readonly ElementOrder order = new(circuits.Nodes);
    private readonly ZoneMap map = new(circuits.Nodes.Count);
    private readonly List<Visit> visits = [];
    private readonly Queue<(Element Device, Visit From)> devices = [];
    private int nextVisit;

    public ZoneMap Trace()
    {
        // Each feeder first keeps to its own rows, so that a closed tie cannot lead it into its neighbour.
        foreach (var feeder in circuits.Feeders.Values)
        {
            if (adjacency.At(feeder.Head).IsEmpty)
                issues.Add(ImportIssue.NoHead, $"feeder-{feeder.Id}", new Place(feeder.Id, ""));
            Enter(feeder.Head, map.Add(new Zone(feeder)));
            Spread(ownRowsOnly: true);
        }

        nextVisit = 0;
        Spread(ownRowsOnly: false);
        foreach (var link in circuits.Links.Where(link => !link.IsTraced))
            issues.Add(ImportIssue.Island, link);
        NoteHeadsOnOtherFeeders();
        HangTransformers();
        return map;
    }

    /// <summary>Feeders that start at one busbar do not feed each other.</summary>
    private void NoteHeadsOnOtherFeeders()
    {
        var byHead = circuits.Feeders.Values.ToLookup(feeder => feeder.Head);
        foreach (var (node, zone) in visits.Where(visit => visit.Node != visit.Zone.Feeder.Head))
        {
            foreach (var fed in byHead[node])
                issues.Add(ImportIssue.FedByFeeder, $"feeder-{fed.Id} (on {zone.Feeder.Id})", new Place(fed.Id, ""));
        }
    }

    /// <summary>Fills a section before crossing any device, since one that a loop bypasses protects nothing.</summary>
    private void Spread(bool ownRowsOnly)
    {
        while (nextVisit < visits.Count || devices.Count > 0)
        {
            if (nextVisit < visits.Count)
            {
                Leave(visits[nextVisit++], ownRowsOnly);
                continue;
            }

            var (device, from) = devices.Dequeue();
            Cross(device, from, ownRowsOnly);
        }
    }

    private void Leave(Visit visit, bool ownRowsOnly)
    {
        Element? previous = null;
        foreach (var link in adjacency.At(visit.Node))
        {
            if (link.IsTraced || (ownRowsOnly && link.Place.Feeder != visit.Zone.Feeder.Id))
                continue;
            link.IsTraced = true;
            if (previous is not null && order.Compare(previous, link) == 0)
                issues.Add(ImportIssue.Repeated, link);
            else if (link.Protects)
                devices.Enqueue((link, visit));
            else
                Cross(link, visit, ownRowsOnly);
            previous = link;
        }
    }

    private void Cross(Element link, Visit from, bool ownRowsOnly)
    {
        var feeder = from.Zone.Feeder;
        if (link.Place.Feeder.Length > 0 && link.Place.Feeder != feeder.Id)
            issues.Add(ImportIssue.OtherFeeder, link.Name, link.Place with { Feeder = feeder.Id });

        var node = link.OtherEnd(from.Node);
        var reached = map.ZoneAt(node, feeder.Id);
        var closesLoop = reached is not null && (reached.Feeder == feeder || !ownRowsOnly);
        if (closesLoop)
            issues.Add(ImportIssue.Loop, link);
        else if (reached is not null)
            issues.Add(ImportIssue.Tie, $"node {circuits.Nodes[node]} (also of {reached.Feeder.Id})", link.Place);

        var startsZone = link.Protects && !closesLoop;
        var zone = startsZone ? map.Add(new Zone(from.Zone, link)) : from.Zone;
        if (!startsZone)
            zone.Elements.Add(link);
        if (link.Kind == ElementKind.Transformer)
            map.AddTransformer(link, zone);
        if (!closesLoop)
            Enter(node, zone);
    }

    private void Enter(int node, Zone zone)
    {
        map.Place(node, zone);
        visits.Add(new Visit(node, zone));
    }

    private void HangTransformers()
    {
        Element? previous = null;
        foreach (var transformer in circuits.Transformers.Order(order))
        {
            var feeder = transformer.Place.Feeder;
            if (previous?.Id == transformer.Id && previous.Place.Feeder == feeder && previous.IsTraced)
            {
                issues.Add(ImportIssue.Repeated, transformer);
                continue;
            }

            var parent = map.ZoneAt(transformer.Node1, feeder) ?? map.ZoneAt(transformer.Node2, feeder);
            if (parent is null)
                issues.Add(ImportIssue.Island, transformer);
            else
                map.AddTransformer(transformer, map.Add(new Zone(parent, transformer)));
            transformer.IsTraced = parent is not null;
            previous = transformer;
        }
    }

    private readonly record struct Visit(int Node, Zone Zone);
}
