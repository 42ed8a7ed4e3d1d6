using System.Runtime.InteropServices;
using GridMaint.Import.Layers;

namespace GridMaint.Import.Tracing;

/// <summary>Active customers, and the interruptions that they had in the year.</summary>
/// <param name="Customers">How many.</param>
/// <param name="Interruptions">In decimal, so that the sum is the same in any order.</param>
internal readonly record struct Tally(long Customers, decimal Interruptions)
{
    public static Tally operator +(Tally first, Tally second) =>
        new(first.Customers + second.Customers, first.Interruptions + second.Interruptions);
}

/// <summary>Counts customers as their rows stream past. It keeps only totals, by section and conjunto.</summary>
internal sealed class Census(Filing filing, Circuits circuits, ZoneMap map, Notes notes)
{
    private const double MostInterruptions = 100_000;

    public Dictionary<(Zone Zone, string Conjunto), Tally> Tallies { get; } = [];

    /// <summary>False if an active customer's layer has no columns of interruptions.</summary>
    public bool HasInterruptions { get; private set; } = true;

    public void Take()
    {
        using (var lowVoltage = filing.Read(Layer.LowVoltageCustomers)!)
            Count(lowVoltage, lowVoltage.Required("UNI_TR_MT", "UNI_TR_D"), FindTransformer);
        using var mediumVoltage = filing.Read(Layer.MediumVoltageCustomers);
        if (mediumVoltage is not null)
            Count(mediumVoltage, mediumVoltage.Required("PAC"), FindNode);
    }

    /// <summary>Older filings have one count for the whole year.</summary>
    private static int[] InterruptionColumns(LayerReader layer)
    {
        var monthly = Array.ConvertAll(Filing.MonthlyInterruptions, name => layer.Optional(name));
        if (!monthly.Contains(LayerReader.Absent))
            return monthly;
        return layer.Optional("FIC") is var yearly and not LayerReader.Absent ? [yearly] : [];
    }

    private void Count(LayerReader layer, int connection, Func<string, Place, Zone?> findZone)
    {
        var status = layer.Required("SIT_ATIV");
        var feeder = layer.Optional("CTMT");
        var conjunto = layer.Optional("CONJ");
        var interruptionColumns = InterruptionColumns(layer);
        while (layer.Read())
        {
            var place = new Place(layer.Label(feeder), layer.Label(conjunto));
            if (!layer.Is(status, "AT"))
            {
                notes.Add(layer.Is(status, "DS") ? Oddity.InactiveCustomer : Oddity.UnknownStatus, "", place);
                continue;
            }

            if (findZone(layer.Text(connection), place) is not { } zone)
                continue;
            var interruptions = 0.0;
            foreach (var column in interruptionColumns)
                interruptions += layer.Number(column, MostInterruptions) ?? 0;
            HasInterruptions &= interruptionColumns.Length > 0;

            var key = (zone, place.Conjunto.Length > 0 ? place.Conjunto : zone.Conjunto);
            CollectionsMarshal.GetValueRefOrAddDefault(Tallies, key, out _) += new Tally(1, (decimal)interruptions);
        }
    }

    private Zone? FindTransformer(string id, Place place)
    {
        var zone = id.Length > 0 ? map.ZoneOfTransformer(id, place.Feeder) : null;
        if (zone is null)
            notes.Add(Oddity.NoTransformer, id.Length > 0 ? $"transformer-{id}" : "", place);
        return zone;
    }

    // The node is not named in the note, since it may be one customer's own.
    private Zone? FindNode(string name, Place place)
    {
        var zone = circuits.Nodes.Find(name) is { } node ? map.ZoneAt(node, place.Feeder) : null;
        if (zone is null)
            notes.Add(Oddity.NoNode, "", place);
        return zone;
    }
}
