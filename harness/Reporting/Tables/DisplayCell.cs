using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Tables;

/// <summary>What a workbook holds in a cell, and the <see cref="NumberPattern"/> that shows it as its text.</summary>
internal sealed record CellNumber(double Value, string Pattern);

/// <param name="Text">As it is shown, unescaped.</param>
/// <param name="IsBold">Marks a winner.</param>
/// <param name="Badge">The page's style for a verdict.</param>
internal sealed record DisplayCell(string Text, bool IsBold = false, string? Badge = null)
{
    /// <summary>Null if the cell is only text.</summary>
    public CellNumber? Number { get; init; }

    /// <summary>Empty where there is no value.</summary>
    public static DisplayCell Fixed(double? value, int decimals, Wording words) =>
        Rounded(value, decimals, NumberPattern.Fixed(decimals), words);

    public static DisplayCell Signed(double? value, Wording words) => Rounded(value, 2, NumberPattern.Signed, words);

    public static DisplayCell Gap(double? percent, Wording words) => Fixed(percent, 3, words);

    public static DisplayCell Probability(double? p, Wording words) =>
        p < 0.0001 ? new DisplayCell($"< {words.Number(0.0001, "F4")}") : Fixed(p, 4, words);

    private static DisplayCell Rounded(double? value, int decimals, string pattern, Wording words)
    {
        if (value is not { } number)
            return new DisplayCell("");

        // Adding zero takes the sign off a negative zero.
        var shown = Math.Round(number, decimals, MidpointRounding.AwayFromZero) + 0;
        return new DisplayCell(words.Number(shown, pattern)) { Number = new CellNumber(shown, pattern) };
    }
}
