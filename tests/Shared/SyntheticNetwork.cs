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
        var sectionCount = Math.Max(1, assets / AssetsPerSection);
        var sections = Enumerable.Range(0, sectionCount).Select(index => Section(index, random)).ToArray();
        var equipment = Enumerable.Range(0, assets).Select(index => Asset(index, types, sections, random));
        return new Network(types, sections, equipment);
    }

    /// <summary>At 10% interest, with this slack: 0 is the lowest reachable FEC, 1 that of no maintenance.</summary>
    public static Problem Limited(Network network, int horizon, double share)
    {
        var range = new Problem(network, horizon, 0, 0);
        var limit = range.LowestReachableFec + (share * (range.NoMaintenanceFec - range.LowestReachableFec));
        return new Problem(network, horizon, limit, 0.1);
    }

    /// <summary>At 10% interest, with the limit at the FEC of year 0.</summary>
    public static Problem AtTodaysFec(Network network, int horizon)
    {
        var idle = new Problem(network, horizon, 0, 0).Evaluate(new Plan(network.Assets.Count, horizon));
        return new Problem(network, horizon, idle.Fec[0], 0.1);
    }

    /// <summary>At 10% interest, with the limit this multiple of the lowest reachable FEC.</summary>
    public static Problem AboveLowest(Network network, int horizon, double multiple) =>
        new(network, horizon, multiple * new Problem(network, horizon, 0, 0).LowestReachableFec, 0.1);

    private static Section Section(int index, Random random)
    {
        var upstream = index % SectionsPerFeeder;
        var parent = upstream > 0 ? $"s{index - random.Next(1, upstream + 1)}" : null;
        return new Section($"s{index}", parent, random.Next(20, 400), 0.005 * random.NextDouble());
    }

    private static Asset Asset(int index, EquipmentType[] types, Section[] sections, Random random)
    {
        var type = types[random.Next(types.Length)];
        var section = sections[random.Next(sections.Length)];
        return new Asset($"a{index}", section.Name, type.Name, type.FailureRate * (0.4 + (1.2 * random.NextDouble())));
    }
}
