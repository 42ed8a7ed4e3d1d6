namespace GridMaint.Experiments.Grid;

/// <summary>A filter's key, as something to group scenarios by.</summary>
internal sealed class ScenarioKey
{
    private readonly Func<Scenario, string> identityOf;
    private readonly Func<Scenario, double> orderOf;

    private ScenarioKey(string name, Func<Scenario, string> identityOf, Func<Scenario, double> orderOf)
    {
        Name = name;
        this.identityOf = identityOf;
        this.orderOf = orderOf;
    }

    public static ScenarioKey Network { get; } = new("network", scenario => scenario.Network.Name, _ => 0);

    /// <summary>Like <see cref="Network"/>, but generated networks of one size are one. No manifest names it.</summary>
    public static ScenarioKey NetworkOrSize { get; } = new("network", scenario => scenario.Network.PoolName, _ => 0);

    public static ScenarioKey Assets { get; } =
        new(ScenarioFilter.AssetsKey, scenario => $"{SizeOf(scenario)}", scenario => SizeOf(scenario));

    public static IReadOnlyList<ScenarioKey> OfAxes { get; } = [.. Axes.All.Select(Declare)];

    /// <summary>Those that together tell any two scenarios apart.</summary>
    public static IReadOnlyList<ScenarioKey> Naming { get; } = [Network, .. OfAxes];

    public static IReadOnlyList<ScenarioKey> All { get; } = [Network, Assets, .. OfAxes];

    public string Name { get; }

    /// <summary>Null for the network and its size.</summary>
    public Axis? Axis { get; private init; }

    public static ScenarioKey Of(Axis axis) => OfAxes.First(key => key.Axis == axis);

    public static int SizeOf(Scenario scenario) => scenario.Network.Network.Assets.Count;

    /// <summary>A group for each combination of values. Numbers rise, and networks keep their order.</summary>
    public static List<IReadOnlyList<Scenario>> Group(IReadOnlyList<Scenario> scenarios, IEnumerable<ScenarioKey> keys)
    {
        List<IReadOnlyList<Scenario>> groups = [scenarios];
        foreach (var key in keys)
            groups = [.. groups.SelectMany(key.Split)];
        return groups;
    }

    public bool VariesIn(IEnumerable<Scenario> scenarios) => scenarios.DistinctBy(identityOf).Skip(1).Any();

    // A slack is one value on every network, though its limit is not.
    private static ScenarioKey Declare(Axis axis)
    {
        string Identity(Scenario scenario) => scenario[axis].AsWritten().Identity;
        double Order(Scenario scenario) => scenario[axis] is SlackLimit slack ? slack.Share : scenario[axis].Number;
        return new ScenarioKey(axis.Key, Identity, Order) { Axis = axis };
    }

    private IEnumerable<IReadOnlyList<Scenario>> Split(IReadOnlyList<Scenario> scenarios) =>
        scenarios.GroupBy(identityOf).Select(alike => alike.ToList()).OrderBy(alike => orderOf(alike[0]));
}
