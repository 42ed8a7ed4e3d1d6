namespace GridMaint.Experiments.Grid;

internal sealed class HorizonAxis : Axis
{
    private const int LongestHorizon = 100;

    public override string Key => "horizon";

    public override string Description => "Years to plan.";

    public override string Heading => "HP";

    public override NumberRule Rule { get; } = NumberRule.Whole(1, LongestHorizon);

    public override ProblemInputs Apply(ProblemInputs inputs, AxisValue value) =>
        inputs with { Horizon = (int)value.Number };

    public override string FileNamePart(AxisValue value) => $"h{value.Identity}";
}
