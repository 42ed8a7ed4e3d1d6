using GridMaint.Experiments.Grid;

namespace GridMaint.Experiments;

/// <summary>
/// What tells scenarios apart. Seeds and store keys are made of it, so its spelling must never change.
/// </summary>
/// <param name="Network">The network's name in upper case.</param>
/// <param name="Point">A line for each axis that is not at its default.</param>
internal readonly record struct ScenarioId(string Network, string Point)
{
    public static ScenarioId Of(string network, IReadOnlyDictionary<Axis, AxisValue> values)
    {
        var lines = from axis in Axes.All
                    let value = values.GetValueOrDefault(axis)
                    where value is not null && value.Number != axis.Default
                    select axis.Default is null ? value.Identity : $"{axis.Key}={value.Identity}";
        return new ScenarioId(network.ToUpperInvariant(), string.Join('\n', lines));
    }
}
