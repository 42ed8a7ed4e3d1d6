using GridMaint.Solvers;

namespace GridMaint.Experiments.Grid;

/// <summary>A factor on one kind of number throughout a network.</summary>
internal sealed class FactorAxis(string key, string heading, string description, Func<Network, double, Network> scale)
    : Axis
{
    private const double LargestFactor = 1000;

    public override string Key => key;

    public override string Description => description;

    public override string Heading => heading;

    public override NumberRule Rule { get; } = NumberRule.Decimal(0, LargestFactor) with { LeastIsExcluded = true };

    public override double? Default => 1;

    public override ProblemInputs Apply(ProblemInputs inputs, AxisValue value) =>
        inputs with { Network = scale(inputs.Network, value.Number) };
}
