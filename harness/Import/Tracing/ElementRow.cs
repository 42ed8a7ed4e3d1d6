using GridMaint.Import.Layers;

namespace GridMaint.Import.Tracing;

/// <summary>The current row of spans, switches, regulators or transformers, in the columns that they share.</summary>
internal sealed class ElementRow(LayerReader layer, Numbering nodes, bool needsBothEnds = true)
{
    private readonly int id = layer.Required("COD_ID");
    private readonly int node1 = layer.Required("PAC_1");
    private readonly int node2 = needsBothEnds ? layer.Required("PAC_2") : layer.Optional("PAC_2");
    private readonly int feeder = layer.Optional("CTMT");
    private readonly int conjunto = layer.Optional("CONJ");
    private readonly int status = layer.Optional("SIT_ATIV");

    public string Id => layer.Text(id);

    public Place Place => new(layer.Label(feeder), layer.Label(conjunto));

    public int Node1 => nodes.Add(layer.Text(node1));

    public int Node2 => nodes.Add(layer.Text(node2));

    public Element As(ElementKind kind) => new(Id, kind, Place, Node1, Node2) { IsInactive = layer.Is(status, "DS") };
}
