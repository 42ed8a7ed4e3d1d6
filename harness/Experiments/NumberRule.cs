namespace GridMaint.Experiments;

internal enum NumberForm
{
    Whole,
    Decimal,

    /// <summary>0.1 or 10%. A bare number of 1 or more is refused, since it is probably meant as percent.</summary>
    Fraction,

    /// <summary>A part of a whole: 0 to 1, or 0% to 100%.</summary>
    Share,
}

/// <summary>What a number in a manifest or a flag may be. The reader and the schema both follow it.</summary>
internal sealed record NumberRule(NumberForm Form, double Least, double Most)
{
    public static NumberRule Fraction { get; } = new(NumberForm.Fraction, 0, 10);

    public static NumberRule Share { get; } = new(NumberForm.Share, 0, 1);

    /// <summary>At most fifteen digits, which is all that a spreadsheet keeps.</summary>
    public static NumberRule Seed { get; } = Whole(0, 999_999_999_999_999);

    public bool LeastIsExcluded { get; init; }

    public bool MostIsExcluded { get; init; }

    /// <summary>What the number is in, which may be written after it.</summary>
    public string Unit { get; init; } = "";

    public static NumberRule Whole(long least, long most) => new(NumberForm.Whole, least, most);

    public static NumberRule Decimal(double least, double most, string unit = "") =>
        new(NumberForm.Decimal, least, most) { Unit = unit };

    public bool Allows(double value)
    {
        var isHighEnough = LeastIsExcluded ? value > Least : value >= Least;
        var isLowEnough = MostIsExcluded ? value < Most : value <= Most;
        return isHighEnough && isLowEnough;
    }

    /// <summary>Completes "Use ...".</summary>
    public string DescribeRange()
    {
        var least = $"{Least:#,0.####}";
        var most = $"{Most:#,0.####}";
        if (LeastIsExcluded || MostIsExcluded)
        {
            var lower = LeastIsExcluded ? "above" : "of at least";
            var upper = MostIsExcluded ? "below" : "at most";
            return $"a value {lower} {least} and {upper} {most}";
        }

        var inPercent = Form == NumberForm.Share ? $", or {100 * Least:0.##}% to {100 * Most:0.##}%" : "";
        return $"{least} to {most}{inPercent}";
    }
}
