namespace GridMaint.Import.Tracing;

/// <summary>The meanings of the columns TIP_UNID and POS.</summary>
internal static class UnitCodes
{
    /// <summary>Null for a code that is not known to be a switch's.</summary>
    public static ElementKind? SwitchKind(double? code) => code switch
    {
        22 or 23 or 24 or 25 or 26 or 27 or 46 => ElementKind.Fuse,
        29 or 30 or 53 => ElementKind.Breaker,
        32 => ElementKind.Recloser,
        35 or 36 => ElementKind.Sectionaliser,
        15 or 16 or 17 or 18 or 19 or 20 or 21 or 28 or 31 or 33 or 34 or 47 or 48 or 49 or 50 => ElementKind.Switch,
        _ => null,
    };

    /// <summary>An isolating, step-down or phase-shifting transformer has more of the feeder behind it.</summary>
    public static bool FeedsMediumVoltage(double? code) => code is 39 or 54 or 55;

    public static bool IsSeriesCapacitor(double? code) => code is 9 or 11;

    /// <summary>Null for a code that is not known to be an owner's.</summary>
    public static bool? IsOtherOwner(string code) => code.ToUpperInvariant() switch
    {
        "PD" or "0" or "" => false,
        "CS" or "OD" or "T" or "G" or "CO" or "A" or "O" => true,
        _ => null,
    };
}
