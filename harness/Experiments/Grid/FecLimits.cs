namespace GridMaint.Experiments.Grid;

/// <summary>A limit for each year from 1. Its one number is the highest FEC that any year allows.</summary>
internal sealed record YearlyLimits(IReadOnlyList<double> ByYear) : AxisValue(ByYear.Max())
{
    public override string Identity => string.Join(' ', ByYear.Select(limit => new AxisValue(limit).Identity));

    public override bool Selects(AxisValue actual)
    {
        var isConstant = ByYear.All(limit => limit == Number);
        return actual.Identity == Identity || (isConstant && actual.Identity == base.Identity);
    }
}

/// <summary>
/// A limit that lies this share of the way from the lowest reachable FEC to the FEC without maintenance.
/// It has a number only once it is part of a scenario.
/// </summary>
internal sealed record SlackLimit(double Share) : AxisValue(double.NaN)
{
    public bool IsSettled => !double.IsNaN(Number);

    public override string Identity => IsSettled ? base.Identity : $"slack {new AxisValue(Share).Identity}";

    public override AxisValue AsWritten() => new SlackLimit(Share);

    public override bool Selects(AxisValue actual) => actual is SlackLimit slack && slack.Share == Share;
}
