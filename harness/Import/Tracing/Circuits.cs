namespace GridMaint.Import.Tracing;

/// <summary>All of a filing but its customers.</summary>
internal sealed class Circuits
{
    public Numbering Nodes { get; } = new();

    public Numbering Supports { get; } = new();

    /// <summary>The supports that are poles.</summary>
    public HashSet<int> Poles { get; } = [];

    public SortedDictionary<string, Feeder> Feeders { get; } = new(StringComparer.Ordinal);

    public Dictionary<string, string> ConjuntoTitles { get; } = [];

    /// <summary>Whatever carries medium voltage from one node to another.</summary>
    public List<Element> Links { get; } = [];

    /// <summary>The transformers that feed low voltage, and so end the trace.</summary>
    public List<Element> Transformers { get; } = [];
}
