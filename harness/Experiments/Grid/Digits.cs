namespace GridMaint.Experiments.Grid;

/// <summary>How the values of axes are spelt.</summary>
internal static class Digits
{
    /// <summary>Whether the spellings below lose nothing of the value.</summary>
    public static bool AreFew(double value) => Math.Round(value, 12) == value;

    public static string Percent(double fraction, IFormatProvider format) =>
        (fraction * 100).ToString("0.##########", format);

    public static string AtLeastTwoDecimals(double value, IFormatProvider format) =>
        value.ToString("0.00##########", format);
}
