namespace GridMaint.Import.Tracing;

/// <summary>The meanings of the column TIP_UNID.</summary>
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

    /// <summary>An isolating or step-down transformer has more of the feeder behind it.</summary>
    public static bool FeedsMediumVoltage(double? code) => code is 39 or 54;
}
