using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Solvers;

namespace GridMaint.Tests.Experiment;

/// <summary>Networks and scenarios to work out by hand.</summary>
internal static class Handmade
{
    /// <summary>A line at rate 1 doubles each year, unless it is pruned for 1, which holds it. Its failures are free.</summary>
    public static Network OneLine { get; } = new(
        [new("line", CorrectiveCost: 0, FailureRate: 1, [new("none", 0, 2), new("prune", 1, 1)])],
        [new("trunk", null, 1, 0)],
        [new("a", "trunk", "line")]);

    public static NamedNetwork Named(this Network network, string name = "net") => new(name, network, files: []);

    public static Axis AxisOf(string key) => Axes.All.Single(axis => axis.Key == key);

    /// <summary>Over three years at 100% interest, unless other values are given.</summary>
    public static Scenario At(this NamedNetwork network, AxisValue limit, params (string Key, double Value)[] others)
    {
        var values = new Dictionary<Axis, AxisValue> { [Axes.Horizon] = new(3), [Axes.FecLimit] = limit, [Axes.InterestRate] = new(1) };
        foreach (var (key, value) in others)
            values[AxisOf(key)] = new AxisValue(value);
        return new Scenario(network, values, Discounting.StartOfYear);
    }

    public static Scenario At(this NamedNetwork network, double limit, params (string Key, double Value)[] others) =>
        network.At(new AxisValue(limit), others);
}
