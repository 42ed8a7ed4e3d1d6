namespace GridMaint.Experiments.Grid;

/// <summary>Picks scenarios by network, size and axes. What it does not mention matches all.</summary>
internal sealed class ScenarioFilter
{
    public const string AssetsKey = "assets";

    public static NumberRule Size { get; } = NumberRule.Whole(0, int.MaxValue);

    public HashSet<string>? Networks { get; set; }

    /// <summary>Numbers of assets.</summary>
    public HashSet<double>? Sizes { get; set; }

    public Dictionary<Axis, List<AxisValue>> Values { get; } = [];

    public bool Matches(Scenario scenario) =>
        Takes(scenario.Network) && Values.Keys.All(axis => Takes(axis, scenario[axis]));

    private bool Takes(Axis axis, AxisValue actual) => Values[axis].Exists(wanted => wanted.Selects(actual));

    private bool Takes(NamedNetwork network)
    {
        var hasName = Networks is null || Networks.Overlaps(network.Names) || Networks.Contains(network.Original!);
        return hasName && (Sizes is null || Sizes.Contains(network.Network.Assets.Count));
    }
}
