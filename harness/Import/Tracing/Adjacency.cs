namespace GridMaint.Import.Tracing;

/// <summary>The links at each node, in an order that depends neither on the rows' nor on which end is PAC_1.</summary>
internal sealed class Adjacency
{
    private readonly int[] starts;
    private readonly Element[] links;

    public Adjacency(Circuits circuits)
    {
        starts = new int[circuits.Nodes.Count + 1];
        foreach (var link in circuits.Links)
        {
            starts[link.Node1]++;
            starts[link.Node2]++;
        }

        // Each entry first marks where its node's links end, and moves to their start as they are filled in.
        for (var node = 1; node < starts.Length; node++)
            starts[node] += starts[node - 1];
        links = new Element[starts[^1]];
        foreach (var link in circuits.Links)
        {
            links[--starts[link.Node1]] = link;
            links[--starts[link.Node2]] = link;
        }

        Comparison<Element> order = new ElementOrder(circuits.Nodes).Compare;
        for (var node = 0; node < circuits.Nodes.Count; node++)
            At(node).Sort(order);
    }

    public Span<Element> At(int node) => links.AsSpan(starts[node]..starts[node + 1]);
}

/// <summary>Orders elements by what their rows say. Two that compare as equal are one row, repeated.</summary>
internal sealed class ElementOrder(Numbering nodes) : IComparer<Element>
{
    public int Compare(Element? first, Element? second)
    {
        var byId = string.CompareOrdinal(first!.Id, second!.Id);
        return byId != 0 ? byId : string.CompareOrdinal(Describe(first), Describe(second));
    }

    private string Describe(Element element)
    {
        var ends = new[] { nodes[element.Node1], nodes[element.Node2] }.Order(StringComparer.Ordinal);
        var state = $"{element.IsInactive} {element.HasOtherOwner}";
        return $"{element.Kind} {element.Place} {string.Join(' ', ends)} {element.Metres} {state}";
    }
}
