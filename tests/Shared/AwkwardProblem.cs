using GridMaint.Solvers;
using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Search;

namespace GridMaint.Testing;

/// <summary>
/// Seeded problems that strain arithmetic: costs from 1e-4 to 1e7 together, rates from 1e-7 to 5, multipliers of 0,
/// free and dominated actions, equal assets, and limits at or near the lowest reachable FEC.
/// </summary>
internal static class AwkwardProblem
{
    /// <summary>Up to 600 assets, four actions and eight years.</summary>
    public static Problem Large(int seed)
    {
        var random = new Random(seed);
        var assets = (int)Spread(random, 10, 601);
        return Make(random, assets, mostActions: 4, horizon: random.Next(1, 9));
    }

    /// <summary>Small enough for brute force.</summary>
    public static Problem Small(int seed)
    {
        const double MostPlans = 20_000;
        var random = new Random(seed);
        var actions = random.Next(2, 4);
        var horizon = random.Next(1, 5);
        var assets = (int)Math.Log(MostPlans, Math.Pow(actions, horizon));
        return Make(random, assets, actions, horizon);
    }

    /// <summary>Three in four are drawn until FEC has a price, for the others leave nothing to search.</summary>
    private static Problem Make(Random random, int assets, int mostActions, int horizon)
    {
        var needsPrice = random.Next(4) > 0;
        var problem = Draw(random, assets, mostActions, horizon);
        while (needsPrice && !HasPrice(problem))
            problem = Draw(random, assets, mostActions, horizon);
        return problem;
    }

    /// <summary>Whether the assets break a limit together if each does what is cheapest and within it alone.</summary>
    private static bool HasPrice(Problem problem)
    {
        var budget = new Budget(long.MaxValue, timeLimit: null, CancellationToken.None);
        var run = new ExactRun(problem, gap: 0, budget);
        var function = new LagrangianFunction(run, run.Groups, cuts: []);
        return function.Try(new double[problem.Horizon]) && !function.KeepsLimits;
    }

    private static Problem Draw(Random random, int assets, int mostActions, int horizon)
    {
        var types = Several(random.Next(1, 5), index => Type($"t{index}", mostActions, random));
        var sections = Several(random.Next(1, 8), index => Section(index, random));
        var equipment = Several(assets, index => Asset($"a{index}", types, sections, random));
        var network = new Network(types, sections, equipment);
        var interest = OneOf(random, 0, 0.1, 0.1, 0.5);
        return new Problem(network, Limits(network, horizon, random), interest, Discounting.StartOfYear);
    }

    private static EquipmentType Type(string name, int mostActions, Random random)
    {
        var idle = new MaintenanceAction(MaintenanceAction.None, 0, OneOf(random, 1, Factor(0.8, 1.7), Factor(1, 1.7)));
        var work = Several(random.Next(1, mostActions), level =>
            new MaintenanceAction($"level{level}", Money(random), random.Next(8) == 0 ? 0 : Factor(0.3, 1.3)));
        var per = random.Next(4) == 0 ? "km" : null;
        return new EquipmentType(name, Money(random), Spread(random, 1e-7, 5), [idle, .. work]) { Per = per };

        double Factor(double least, double most) => Math.Round(least + ((most - least) * random.NextDouble()), 2);
    }

    private static Section Section(int index, Random random)
    {
        var parent = index == 0 || random.Next(5) == 0 ? null : $"s{random.Next(index)}";
        var baseRate = OneOf(random, 0, Spread(random, 1e-7, 5));
        return new Section($"s{index}", parent, (long)Spread(random, 1, 1e5), baseRate);
    }

    private static Asset Asset(string id, EquipmentType[] types, Section[] sections, Random random)
    {
        double? rate = random.Next(2) == 0 ? null : Spread(random, 1e-7, 5);
        var quantity = OneOf(random, 1, random.Next(20), Spread(random, 1e-3, 10));
        return new Asset(id, OneOf(random, sections).Name, OneOf(random, types).Name, rate) { Quantity = quantity };
    }

    private static double[] Limits(Network network, int horizon, Random random)
    {
        var range = new Problem(network, horizon, 0, 0);
        var share = OneOf(random, 0, Spread(random, 1e-9, 1e-2), Spread(random, 1e-2, 1), random.NextDouble());
        if (random.Next(3) > 0)
            return [.. SyntheticNetwork.Limited(network, horizon, share).FecLimits];
        var idle = range.Evaluate(new Plan(network.Assets.Count, horizon)).Fec;
        return [.. range.LowestFecByYear.Select((lowest, year) => lowest + (share * (idle[year + 1] - lowest)))];
    }

    private static double Money(Random random) => random.Next(8) == 0 ? 0 : Spread(random, 1e-4, 1e7);

    /// <summary>Every decade between the two is as likely as any other.</summary>
    private static double Spread(Random random, double least, double most) =>
        least * Math.Pow(most / least, random.NextDouble());

    private static T OneOf<T>(Random random, params T[] values) => values[random.Next(values.Length)];

    private static T[] Several<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];
}
