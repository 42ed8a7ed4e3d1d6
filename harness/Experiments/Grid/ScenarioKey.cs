namespace GridMaint.Experiments.Grid;

/// <summary>A filter's key, as something to group scenarios by.</summary>
internal sealed class ScenarioKey : GroupKey
{
    private readonly Func<Scenario, object> valueOf;
    private readonly Func<Scenario, object> identityOf;
    private readonly Func<Scenario, double?> orderOf;

    private ScenarioKey(string name, Func<Scenario, object> valueOf)
        : base(name)
    {
        CellOf = identityOf = this.valueOf = valueOf;
        orderOf = scenario => valueOf(scenario) as int?;
    }

    // A slack is one value on every network, though its limit is not.
    private ScenarioKey(Axis axis)
        : base(axis.Key)
    {
        Axis = axis;
        CellOf = scenario => scenario[axis].Number;
        valueOf = scenario => scenario[axis].AsWritten();
        identityOf = scenario => scenario[axis].AsWritten().Identity;
        orderOf = scenario => scenario[axis] is SlackLimit slack ? slack.Share : scenario[axis].Number;
    }

    public static ScenarioKey Network { get; } = new("network", scenario => scenario.Network.Name);

    /// <summary>Like <see cref="Network"/>, but generated networks of one size are one. No manifest names it.</summary>
    public static ScenarioKey NetworkOrSize { get; } = new("network", scenario => scenario.Network.PoolName);

    public static ScenarioKey Assets { get; } =
        new(ScenarioFilter.AssetsKey, scenario => scenario.Network.Network.Assets.Count);

    public static IReadOnlyList<ScenarioKey> OfAxes { get; } = [.. Axes.All.Select(axis => new ScenarioKey(axis))];

    /// <summary>Those that together tell any two scenarios apart.</summary>
    public static IReadOnlyList<ScenarioKey> Naming { get; } = [Network, .. OfAxes];

    public static IReadOnlyList<ScenarioKey> All { get; } = [Network, Assets, .. OfAxes];

    /// <summary>Null for the network and its size.</summary>
    public Axis? Axis { get; }

    public Func<Scenario, object> CellOf { get; }

    public static ScenarioKey Of(Axis axis) => OfAxes.First(key => key.Axis == axis);

    public bool VariesIn(IEnumerable<Scenario> scenarios) => scenarios.DistinctBy(identityOf).Skip(1).Any();

    public override object ValueIn(StudyPart part) => valueOf(part.Scenarios[0]);

    /// <summary>Null where the scenarios differ, as limits given by slack do.</summary>
    public override object? CellIn(StudyPart part) =>
        part.Scenarios.Select(CellOf).Distinct().ToList() is [var shared] ? shared : null;

    protected override IEnumerable<StudyPart> Split(StudyPart part) =>
        from alike in part.Scenarios.GroupBy(identityOf)
        orderby orderOf(alike.First())
        select part with { Scenarios = [.. alike] };
}
