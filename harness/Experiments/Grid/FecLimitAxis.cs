using System.Globalization;

namespace GridMaint.Experiments.Grid;

/// <summary>The limit of Eq. 6: one number, <see cref="YearlyLimits"/> or a <see cref="SlackLimit"/>.</summary>
internal sealed class FecLimitAxis : Axis
{
    private const double HighestLimit = 1e12;

    public override string Key => "fec_limit";

    public override string Description => "The highest FEC allowed in any year.";

    public override string Heading => "FEC";

    public override NumberRule Rule { get; } = NumberRule.Decimal(0, HighestLimit);

    public override IEnumerable<AxisDetail> Details =>
    [
        new("fec_limit_by_year", value => (value as YearlyLimits)?.Identity),
        new("fec_limit_slack", value => (value as SlackLimit)?.Share),
    ];

    public override ProblemInputs Apply(ProblemInputs inputs, AxisValue value) => inputs with
    {
        FecLimits = value is YearlyLimits yearly ? yearly.ByYear : [.. Enumerable.Repeat(value.Number, inputs.Horizon)],
    };

    public override string Show(AxisValue value, IFormatProvider format) => value switch
    {
        YearlyLimits yearly => string.Join('/', yearly.ByYear.Select(limit => Show(new AxisValue(limit), format))),
        SlackLimit { IsSettled: false } slack => $"{Digits.Percent(slack.Share, format)}%",
        SlackLimit slack => $"{slack.Number.ToString("0.0000", format)} ({Digits.Percent(slack.Share, format)}%)",
        _ => Digits.AtLeastTwoDecimals(value.Number, format),
    };

    public override string FileNamePart(AxisValue value) => value switch
    {
        // A long horizon's limits would not all fit in a file name.
        YearlyLimits yearly =>
            $"fec{Exactly(yearly.ByYear[0])}to{Exactly(yearly.ByYear[^1])}_{ShortHash.Of(yearly.Identity)}",
        SlackLimit slack when Digits.AreFew(slack.Share) =>
            $"slack{Digits.Percent(slack.Share, CultureInfo.InvariantCulture)}",
        SlackLimit { IsSettled: false } slack => $"slack{Exactly(slack.Share)}f",
        _ => $"fec{Exactly(value.Number)}",
    };

    private static string Exactly(double limit) => Digits.AreFew(limit)
        ? Digits.AtLeastTwoDecimals(limit, CultureInfo.InvariantCulture)
        : limit.ToString(CultureInfo.InvariantCulture);
}
