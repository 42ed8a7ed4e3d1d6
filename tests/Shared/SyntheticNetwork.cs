using GridMaint.Solvers;

namespace GridMaint.Testing;

/// <summary>Seeded radial networks of any size. Every asset has its own failure rate, so none can be merged.</summary>
internal static class SyntheticNetwork
{
    private const int AssetsPerSection = 10;
    private const int SectionsPerFeeder = 20;

    // The paper's Table 1: corrective cost, failure rate, and the multipliers without and with maintenance.
    private static readonly (string Name, double Corrective, double Rate, double Idle, double Maintained)[] Table1 =
    [
        ("cable", 0.06, 0.02, 1.08, 0.92),
        ("infrastructure", 0.94, 0.05, 1.26, 0.79),
        ("pole", 14.5, 0.001, 1.2, 0.69),
        ("regulator", 16, 0.029, 1.12, 0.89),
        ("recloser", 1.2, 0.015, 1.28, 0.91),
        ("pruning-1", 2.05, 0.05, 1.51, 0.95),
        ("pruning-2", 1.05, 0.05, 1.51, 0.95),
        ("transformer", 1.692, 0.01, 1.51, 0.95),
    ];

    public static Network Make(int assets, int seed, int actions = 2)
    {
        var random = new Random(seed);
        var types = Table1.Select(row => new EquipmentType(row.Name, row.Corrective, row.Rate, new MaintenanceAction[]
        {
            new(MaintenanceAction.None, 0, row.Idle),
            new("full", row.Corrective / 2, row.Maintained),
            new("partial", row.Corrective / 6, ((3 * row.Idle) + (2 * row.Maintained)) / 5),
        }[..actions])).ToArray();
        var sections = Enumerable.Range(0, Math.Max(1, assets / AssetsPerSection)).Select(index => new Section(
            $"s{index}",
            index % SectionsPerFeeder is var upstream and > 0 ? $"s{index - random.Next(1, upstream + 1)}" : null,
            random.Next(20, 400),
            0.005 * random.NextDouble())).ToArray();
        return new Network(types, sections, Enumerable.Range(0, assets).Select(index =>
        {
            var type = types[random.Next(types.Length)];
            return new Asset($"a{index}", sections[random.Next(sections.Length)].Name, type.Name, type.FailureRate * (0.4 + (1.2 * random.NextDouble())));
        }));
    }

    /// <summary>At 10% interest, with the limit this share of the way from the lowest reachable FEC to the no-maintenance FEC.</summary>
    public static Problem Limited(Network network, int horizon, double share)
    {
        var range = new Problem(network, horizon, 0, 0);
        return new Problem(network, horizon, range.LowestReachableFec + (share * (range.NoMaintenanceFec - range.LowestReachableFec)), 0.1);
    }

    /// <summary>At 10% interest, with the limit this multiple of the lowest reachable FEC.</summary>
    public static Problem AboveLowest(Network network, int horizon, double multiple) =>
        new(network, horizon, multiple * new Problem(network, horizon, 0, 0).LowestReachableFec, 0.1);
}
