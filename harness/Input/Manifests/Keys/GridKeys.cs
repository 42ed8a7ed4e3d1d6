using System.Text.Json.Nodes;
using GridMaint.Experiments.Grid;

namespace GridMaint.Input.Manifests.Keys;

/// <summary>The network and a key for each axis: what a grid takes, and a filter over grids.</summary>
internal sealed class GridKeys
{
    private GridKeys(Func<JsonObject> networkShape, bool areRequired)
    {
        Network = All.Add("network", "The networks.", () => Shapes.OneOrMany(networkShape()), areRequired);
        ByAxis = Axes.All.ToDictionary(axis => axis, axis => Declare(axis, areRequired && axis.Default is null));
        if (!areRequired)
        {
            static JsonObject Sizes() => Shapes.OneOrMany(AxisReader.NumberOrRange(ScenarioFilter.Size));
            Assets = All.Add(ScenarioFilter.AssetsKey, "The networks' numbers of assets.", Sizes);
        }
    }

    public static GridKeys OfGrid { get; } = new(NetworkEntries.Shape, areRequired: true);

    public static GridKeys OfFilter { get; } = new(Shapes.Text, areRequired: false);

    public KeySet All { get; } = new();

    public Key Network { get; }

    /// <summary>Only a filter has it.</summary>
    public Key? Assets { get; }

    public IReadOnlyDictionary<Axis, Key> ByAxis { get; }

    private Key Declare(Axis axis, bool isRequired) =>
        All.Add(axis.Key, axis.Description, () => Shapes.OneOrMany(Shapes.Defined(axis.Key)), isRequired);
}
