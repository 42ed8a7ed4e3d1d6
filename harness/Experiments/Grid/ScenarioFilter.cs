namespace GridMaint.Experiments.Grid;

/// <summary>Picks scenarios by network and by the values of axes. What it does not mention matches all.</summary>
internal sealed class ScenarioFilter
{
    public HashSet<string>? Networks { get; set; }

    public Dictionary<Axis, List<AxisValue>> Values { get; } = [];

    public bool Matches(Scenario scenario) =>
        Takes(scenario.Network) && Values.Keys.All(axis => Takes(axis, scenario[axis]));

    private bool Takes(Axis axis, AxisValue actual) => Values[axis].Exists(wanted => wanted.Selects(actual));

    private bool Takes(NamedNetwork network) =>
        Networks is null || Networks.Any(name => name == network.Name || name == network.Original);
}
