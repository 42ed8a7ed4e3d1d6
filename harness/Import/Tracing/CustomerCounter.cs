using System.Runtime.InteropServices;
using GridMaint.Import.Layers;

namespace GridMaint.Import.Tracing;

/// <summary>Active customers, and the interruptions that they had in the year.</summary>
/// <param name="Customers">How many.</param>
/// <param name="Traced">Those of them whom a section supplies.</param>
/// <param name="WithRecord">Those of them whose interruptions the filing gives.</param>
/// <param name="Interruptions">In decimal, so that the sum is the same in any order.</param>
internal readonly record struct CustomerCount(long Customers, long Traced, long WithRecord, decimal Interruptions)
{
    public double? RecordedFec => WithRecord > 0 ? (double)Interruptions / WithRecord : null;

    public static CustomerCount operator +(CustomerCount first, CustomerCount second) => new(
        first.Customers + second.Customers,
        first.Traced + second.Traced,
        first.WithRecord + second.WithRecord,
        first.Interruptions + second.Interruptions);
}

/// <summary>Customers who have the same section, which is null if none supplies them, feeder and conjunto.</summary>
internal readonly record struct CustomerGroup(Zone? Zone, Place Place);

/// <summary>Counts customers as their rows stream past. It keeps only totals.</summary>
internal sealed class CustomerCounter(Filing filing, Circuits circuits, ZoneMap map, IssueCounter issues)
{
    private const double MostInterruptions = 100_000;

    private readonly Dictionary<CustomerGroup, CustomerCount> counts = [];
    private Zone? substation;

    public Dictionary<CustomerGroup, CustomerCount> Count()
    {
        using (var lowVoltage = filing.Read(Layer.LowVoltageCustomers)!)
        {
            var transformer = lowVoltage.Required("UNI_TR_MT", "UNI_TR_D");
            Count(lowVoltage, place => FindTransformer(lowVoltage.Text(transformer), place));
        }

        using var mediumVoltage = filing.Read(Layer.MediumVoltageCustomers);
        if (mediumVoltage is null)
            return counts;
        var node = mediumVoltage.Required("PAC");
        var hasNoFeeder = mediumVoltage.Optional("SEMRED");
        Count(mediumVoltage, place => FindNode(mediumVoltage.Text(node), mediumVoltage.IsOne(hasNoFeeder), place));
        return counts;
    }

    /// <summary>Older filings have one count for the whole year.</summary>
    private static int[] InterruptionColumns(LayerReader layer)
    {
        var monthly = Array.ConvertAll(Filing.MonthlyInterruptions, name => layer.Optional(name));
        return monthly.Contains(LayerReader.Absent) ? [layer.Optional("FIC")] : monthly;
    }

    private void Count(LayerReader layer, Func<Place, Zone?> findZone)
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
                issues.Add(layer.Is(status, "DS") ? ImportIssue.InactiveCustomer : ImportIssue.UnknownStatus, "", place);
                continue;
            }

            var zone = findZone(place);
            if (zone is not null)
                place = new Place(zone.Feeder.Id, place.Conjunto.Length > 0 ? place.Conjunto : zone.Conjunto);
            var record = ReadInterruptions(layer, interruptionColumns, place);
            var customer = new CustomerCount(1, zone is null ? 0 : 1, record is null ? 0 : 1, (decimal)(record ?? 0));
            CollectionsMarshal.GetValueRefOrAddDefault(counts, new CustomerGroup(zone, place), out _) += customer;
        }
    }

    /// <summary>Null if the year is blank, or if any month cannot be read.</summary>
    private double? ReadInterruptions(LayerReader layer, int[] columns, Place place)
    {
        double? sum = 0;
        var blanks = 0;
        foreach (var column in columns)
        {
            if (layer.Bytes(column).IsEmpty)
                blanks++;
            else
                sum += layer.Number(column, MostInterruptions);
        }

        if (blanks == columns.Length)
        {
            issues.Add(ImportIssue.NoRecord, "", place);
            return null;
        }

        if (sum is null || blanks > 0)
            issues.Add(sum is null ? ImportIssue.BadRecord : ImportIssue.BlankMonth, "", place);
        return sum;
    }

    private Zone? FindTransformer(string id, Place place)
    {
        var zone = id.Length > 0 ? map.ZoneOfTransformer(id, place.Feeder) : null;
        if (zone is null)
            issues.Add(ImportIssue.NoTransformer, id.Length > 0 ? $"transformer-{id}" : "", place);
        return zone;
    }

    // The node is not named in the note, since it may be one customer's own.
    private Zone? FindNode(string name, bool isAtSubstation, Place place)
    {
        if (circuits.Nodes.Find(name) is { } node && map.ZoneAt(node, place.Feeder) is { } zone)
            return zone;
        if (isAtSubstation)
            return substation ??= AddSubstation();
        issues.Add(ImportIssue.NoNode, "", place);
        return null;
    }

    // The customers hang below a head, since a section that stands alone would look like a row of sums.
    private Zone AddSubstation()
    {
        var head = map.Add(new Zone(Feeder.Substation));
        var place = new Place("", circuits.ConjuntoTitles.Count == 1 ? circuits.ConjuntoTitles.Keys.Single() : "");
        return map.Add(new Zone(head, new Element("customers", ElementKind.Substation, place, node1: -1, node2: -1)));
    }
}
