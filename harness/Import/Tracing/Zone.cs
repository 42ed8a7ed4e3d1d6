namespace GridMaint.Import.Tracing;

/// <summary>A section as it is traced: all that lies behind one device, up to the next ones.</summary>
internal sealed class Zone
{
    /// <summary>The head of a feeder.</summary>
    public Zone(Feeder feeder) => Feeder = feeder;

    public Zone(Zone parent, Element device)
    {
        Feeder = parent.Feeder;
        Parent = parent;
        Device = device;
        Elements.Add(device);
    }

    public Feeder Feeder { get; }

    public Zone? Parent { get; }

    /// <summary>The protective device or transformer that it starts at; null at a feeder's head.</summary>
    public Element? Device { get; }

    public List<Element> Elements { get; } = new(capacity: 1);

    public string Name => Device?.Name ?? (Feeder == Feeder.Substation ? "substation" : $"feeder-{Feeder.Id}");

    /// <summary>That of its first element to name one, or else empty.</summary>
    public string Conjunto => Elements.Find(element => element.Place.Conjunto.Length > 0)?.Place.Conjunto ?? "";
}
