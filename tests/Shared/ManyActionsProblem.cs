using GridMaint.Solvers;

namespace GridMaint.Testing;

/// <summary>
/// Seeded problems with so many distinct rates that the exact solver merges them: four to six actions, of which none
/// beats another, over 20 to 40 years. Of one to three assets, about half interrupt nobody.
/// </summary>
internal static class ManyActionsProblem
{
    public static Problem Make(int seed)
    {
        var random = new Random(seed);
        var type = Type(random);
        Section[] sections = [new("served", null, 10, 0), new("empty", "served", 0, 0)];
        var assets = Enumerable.Range(0, random.Next(1, 4)).Select(index =>
            new Asset($"a{index}", sections[random.Next(2)].Name, type.Name, Between(random, 0.02, 0.3)));
        var network = new Network([type], sections, [.. assets]);
        var horizon = random.Next(20, 41);
        var lowest = new Problem(network, horizon, 0, 0).LowestReachableFec;
        return new Problem(network, horizon, lowest * Between(random, 1, 2), Between(random, 0, 0.15));
    }

    /// <summary>Work costs about in proportion to its effect, so that many schedules are nearly as cheap.</summary>
    private static EquipmentType Type(Random random)
    {
        var ageing = Between(random, 1.1, 1.5);
        List<MaintenanceAction> actions = [new(MaintenanceAction.None, 0, ageing)];
        var levels = random.Next(3, 6);
        for (var level = 1; level <= levels; level++)
        {
            var effect = 0.7 * (level - Between(random, 0, 0.5)) / levels;
            var cost = effect * Between(random, 0.95, 1.05);
            actions.Add(new MaintenanceAction($"level{level}", cost, ageing * Math.Exp(-effect)));
        }

        return new EquipmentType("line", Between(random, 0.5, 8), 0.1, actions);
    }

    private static double Between(Random random, double least, double most) =>
        least + ((most - least) * random.NextDouble());
}
