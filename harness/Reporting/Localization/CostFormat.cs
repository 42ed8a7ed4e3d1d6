using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Localization;

/// <summary>How costs that are read together are written: with the same decimals, enough for the smallest.</summary>
internal sealed class CostFormat
{
    public const int PaperDecimals = 4;

    private const int FewestDigits = 5;
    private const int MostUsefulDigits = 12;
    private const int MostDecimals = 12;
    private const int MostDigits = 18;
    private const double Enormous = 1e15;

    private readonly Wording words;

    /// <param name="costs">All that will be written.</param>
    /// <param name="words">Gives the decimal mark.</param>
    /// <param name="usualDecimals">For costs of an ordinary size.</param>
    public CostFormat(IEnumerable<double> costs, Wording words, int usualDecimals = PaperDecimals)
    {
        this.words = words;
        var sizes = costs.Where(cost => cost > 0).DefaultIfEmpty(1).ToList();
        var decimals = DecimalsFor(sizes.Min(), usualDecimals);
        var isReadable = decimals <= MostDecimals && WholeDigits(sizes.Max()) + decimals <= MostDigits;
        Decimals = isReadable && sizes.Max() < Enormous ? decimals : null;
    }

    /// <summary>Null where the costs need powers of ten.</summary>
    public int? Decimals { get; init; }

    public string Pattern => Decimals is { } decimals ? NumberPattern.Fixed(decimals) : NumberPattern.Scientific;

    /// <summary>A cost that stands alone, cut off as in the tables.</summary>
    public static string Alone(double cost, Wording words) => new CostFormat([cost], words).Truncated(cost);

    public string Rounded(double? cost) => words.Number(cost, Decimals is { } decimals ? $"F{decimals}" : Pattern);

    /// <summary>Halves go up, as in a spreadsheet. Through decimal, or 2.675 would print as 2.67.</summary>
    public string RoundedUpFromHalf(double? cost) => cost is { } value and < Enormous && Decimals is { } decimals
        ? Rounded((double)Math.Round((decimal)value, decimals, MidpointRounding.AwayFromZero))
        : words.Number(cost, NumberPattern.Scientific);

    /// <summary>Cut off, as the paper's Table 2 is.</summary>
    public string Truncated(double? cost) =>
        cost is { } value && Decimals is { } decimals ? Rounded(Comparison.Truncate(value, decimals)) : Rounded(cost);

    private static int DecimalsFor(double smallest, int usual)
    {
        var wholeDigits = WholeDigits(smallest);
        return wholeDigits < 0
            ? Math.Max(usual, FewestDigits - wholeDigits)
            : Math.Clamp(MostUsefulDigits - wholeDigits, 0, usual);
    }

    /// <summary>Negative for the zeros that follow the decimal mark: 2 for 35, 0 for 0.35, −1 for 0.035.</summary>
    private static int WholeDigits(double cost) => (int)Math.Floor(Math.Log10(cost)) + 1;
}
