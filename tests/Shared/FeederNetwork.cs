using GridMaint.Solvers;

namespace GridMaint.Testing;

/// <summary>
/// Seeded networks shaped like real feeders: a few types, a trunk that interrupts everyone, transformers behind their
/// own fuses, and lengths, hence failure rates, spread over three decades.
/// </summary>
internal static class FeederNetwork
{
    private const double LongestKm = 5;
    private const double PolesPerKm = 25;

    private static readonly EquipmentType Line = Type("line", 2.05, 0.065, idle: 1.51, cost: 1.025, maintained: 0.95);
    private static readonly EquipmentType Pole = Type("pole", 14.5, 0.001, idle: 1.2, cost: 0.1, maintained: 0.69);
    private static readonly EquipmentType Transformer = Type("transformer", 1.692, 0.015, 1.51, 0.846, 0.95);

    /// <param name="assets">How many assets it has.</param>
    /// <param name="seed">The same seed gives the same network.</param>
    /// <param name="byQuantity">
    /// Whether work on a line costs by its length, and poles are counted. Otherwise all lines cost the same.
    /// </param>
    public static Network Make(int assets, int seed, bool byQuantity)
    {
        var random = new Random(seed);
        var zones = assets / 6;
        var sections = Enumerable.Range(0, zones).Select(zone => Zone(zone, random)).ToList();
        List<Asset> equipment = [];
        while (equipment.Count < assets)
        {
            var id = $"a{equipment.Count}";
            var zone = sections[random.Next(zones)].Name;
            var km = LongestKm * Math.Pow(10, -3 * random.NextDouble());
            var kind = random.Next(4);
            if (kind == 0)
            {
                sections.Add(new Section(id, zone, random.Next(1, 120), 0));
                equipment.Add(new Asset(id, id, Transformer.Name));
            }
            else if (!byQuantity)
            {
                equipment.Add(new Asset(id, zone, Line.Name, km * Line.FailureRate));
            }
            else
            {
                var type = kind == 1 ? Pole : Line;
                var quantity = kind == 1 ? Math.Ceiling(km * PolesPerKm) : km;
                equipment.Add(new Asset(id, zone, type.Name) { Quantity = quantity });
            }
        }

        var line = byQuantity ? Line with { Per = "km" } : Line;
        return new Network([line, Pole with { Per = "pole" }, Transformer], sections, equipment);
    }

    private static Section Zone(int index, Random random) =>
        new($"z{index}", index == 0 ? null : $"z{random.Next(index)}", random.Next(3), 0);

    private static EquipmentType Type(
        string name, double corrective, double rate, double idle, double cost, double maintained) =>
        new(name, corrective, rate, [new(MaintenanceAction.None, 0, idle), new("preventive", cost, maintained)]);
}
