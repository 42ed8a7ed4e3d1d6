using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Figures;

/// <summary>The scenarios of one figure: a network, and a value of every axis that the figure does not vary.</summary>
internal sealed class Slice : IEquatable<Slice>
{
    private readonly string network;
    private readonly List<(Axis Axis, AxisValue Value)> values;

    private Slice(string network, Scenario scenario, Axis[] varying)
    {
        this.network = network;
        values = [.. scenario.GivenAxes.Except(varying).Select(axis => (axis, scenario[axis].AsWritten()))];
        FileName = FileNames.Of(network, values);
    }

    /// <summary>Different for different slices.</summary>
    public string FileName { get; }

    public static Slice Of(string network, Scenario scenario, params Axis[] varying) => new(network, scenario, varying);

    public string Title(Wording words) => words.Describe(network, values);

    public string? Note(Wording words) => values.Exists(each => each.Value is SlackLimit) ? words["slack-limit"] : null;

    public bool Equals(Slice? other) => other?.FileName == FileName;

    public override bool Equals(object? obj) => Equals(obj as Slice);

    public override int GetHashCode() => FileName.GetHashCode(StringComparison.Ordinal);
}
