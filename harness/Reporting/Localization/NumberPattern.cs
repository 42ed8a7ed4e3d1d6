namespace GridMaint.Reporting.Localization;

/// <summary>Number formats that .NET and Excel read alike.</summary>
internal static class NumberPattern
{
    public const string Signed = "+0.00;-0.00;0.00";
    public const string Scientific = "0.00000E+00";

    private const int MostDecimalsOfTime = 9;

    public static string Fixed(int decimals) => decimals == 0 ? "0" : $"0.{new string('0', decimals)}";

    /// <summary>The decimals that show two significant digits.</summary>
    public static int DecimalsOfTime(double time)
    {
        // From 0.995 up, rounding carries into the next power of ten.
        const double RoundsUp = 0.995;
        return time > 0 ? Math.Clamp(1 - (int)Math.Floor(Math.Log10(time / RoundsUp)), 0, MostDecimalsOfTime) : 0;
    }
}
