using GridMaint.Import.Tracing;
using GridMaint.Input;
using GridMaint.Solvers;

namespace GridMaint.Import;

/// <summary>An area as sections and assets. Crews work by section: its line is one asset, its poles another.</summary>
internal sealed class Inventory
{
    private const decimal MetresInKilometre = 1000;

    private readonly HashSet<string> sectionNames = new(Names.Comparer);
    private readonly HashSet<string> assetNames = new(Names.Comparer);
    private readonly HashSet<int> uncountedPoles;

    public Inventory(Area area, Circuits circuits)
    {
        uncountedPoles = [.. circuits.Poles];
        var nameOf = new Dictionary<Zone, string>();
        foreach (var zone in area.Zones)
        {
            var name = Unique(zone.Name, sectionNames);
            nameOf[zone] = name;
            FeederOfSection[name] = zone.Feeder.Id;
            var parent = zone.Parent is null ? null : nameOf[zone.Parent];
            Sections.Add(new Section(name, parent, area.Customers.GetValueOrDefault(zone), BaseFailureRate: 0));
            AddAssets(zone, name);
        }
    }

    public List<Section> Sections { get; } = [];

    public List<Asset> Assets { get; } = [];

    /// <summary>The feeder's id, by the section's name.</summary>
    public Dictionary<string, string> FeederOfSection { get; } = [];

    /// <summary>Ids may differ only in letter case, which the network's files do not tell apart.</summary>
    private static string Unique(string wanted, HashSet<string> taken)
    {
        var printable = Names.Printable(wanted);
        var name = printable;
        for (var number = taken.Count; !taken.Add(name); number++)
            name = $"{printable}~{number}";
        return name;
    }

    private static string? TypeOf(Element element) => element.Kind switch
    {
        ElementKind.Transformer when element.HasOtherOwner => ExampleCatalogue.CustomerTransformer,
        ElementKind.Transformer => ExampleCatalogue.Transformer,
        ElementKind.Regulator => ExampleCatalogue.Regulator,
        ElementKind.Recloser => ExampleCatalogue.Recloser,
        ElementKind.Span or ElementKind.Switch or ElementKind.Capacitor or ElementKind.Fuse => null,
        ElementKind.Breaker or ElementKind.Sectionaliser or ElementKind.Substation => null,
    };

    private void AddAssets(Zone zone, string section)
    {
        var metres = 0m;
        var polesBefore = uncountedPoles.Count;
        foreach (var element in zone.Elements)
        {
            metres += element.Metres;

            // A pole that carries several sections goes to the first, which on one feeder is the one upstream.
            uncountedPoles.Remove(element.Support1);
            uncountedPoles.Remove(element.Support2);
            if (TypeOf(element) is { } type)
                Assets.Add(new Asset(Unique(element.Name, assetNames), section, type));
        }

        AddBulk(ExampleCatalogue.Line, section, NumberText.ToDouble(metres / MetresInKilometre));
        AddBulk(ExampleCatalogue.Pole, section, polesBefore - uncountedPoles.Count);
    }

    private void AddBulk(string type, string section, double quantity)
    {
        if (quantity > 0)
            Assets.Add(new Asset(Unique($"{type}-{section}", assetNames), section, type) { Quantity = quantity });
    }
}
