using System.Globalization;

namespace GridMaint.Experiments.Grid;

internal sealed class InterestRateAxis : Axis
{
    public override string Key => "interest_rate";

    public override string Description => "The yearly rate that discounts later costs: 0.1 or 10%.";

    public override string Heading => "Rate";

    public override NumberRule Rule => NumberRule.Fraction;

    public override ProblemInputs Apply(ProblemInputs inputs, AxisValue value) =>
        inputs with { InterestRate = value.Number };

    public override string Show(AxisValue value, IFormatProvider format) => $"{Digits.Percent(value.Number, format)}%";

    public override string Describe(AxisValue value, IFormatProvider format) => Show(value, format);

    public override string FileNamePart(AxisValue value) => Digits.AreFew(value.Number)
        ? $"j{Digits.Percent(value.Number, CultureInfo.InvariantCulture)}"
        : $"j{value.Identity}f";
}
