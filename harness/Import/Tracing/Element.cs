namespace GridMaint.Import.Tracing;

/// <summary>Those from <see cref="Fuse"/> on start a section.</summary>
internal enum ElementKind
{
    Span,
    Switch,
    Regulator,
    Capacitor,
    Fuse,
    Breaker,
    Recloser,
    Sectionaliser,
    Transformer,

    /// <summary>No row of a filing, but where customers are fed with no feeder.</summary>
    Substation,
}

/// <summary>Where a row says that it belongs. Either may be empty.</summary>
internal readonly record struct Place(string Feeder, string Conjunto);

/// <summary>A span, closed switch, regulator, series capacitor or transformer, between numbered nodes.</summary>
internal sealed class Element(string id, ElementKind kind, Place place, int node1, int node2)
{
    public const int NoSupport = -1;

    public string Id => id;

    public ElementKind Kind => kind;

    public Place Place => place;

    public int Node1 => node1;

    public int Node2 => node2;

    public decimal Metres { get; init; }

    public int Support1 { get; init; } = NoSupport;

    public int Support2 { get; init; } = NoSupport;

    public bool IsInactive { get; init; }

    /// <summary>Whether it belongs to a customer or another party, and not to the distributor.</summary>
    public bool HasOtherOwner { get; set; }

    /// <summary>Whether the trace has dealt with it.</summary>
    public bool IsTraced { get; set; }

    public bool Protects => kind >= ElementKind.Fuse;

    /// <summary>Such as "fuse-1CF_1". Layers may share ids, and spreadsheets mangle bare numbers.</summary>
    public string Name => $"{kind.ToString().ToLowerInvariant()}-{id}";

    public int OtherEnd(int node) => node == node1 ? node2 : node1;
}

internal sealed record Feeder(string Id, string Title, int Head)
{
    /// <summary>Stands for the feeder of the customers who have none.</summary>
    public static readonly Feeder Substation = new("(substation)", "", Head: -1);
}
