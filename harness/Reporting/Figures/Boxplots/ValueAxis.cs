using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>
/// The axis of a boxplot's values. Where some lie off it, it ends at the cut, and a strip beyond holds their marks.
/// </summary>
internal sealed class ValueAxis
{
    /// <summary>How many pixels beyond its cut a value is marked.</summary>
    public const float MarkDistance = 8;

    private const double Margin = 0.07;

    private readonly Boxplot boxplot;

    /// <param name="boxplot">Gives the scale and the range.</param>
    /// <param name="values">All that need a place.</param>
    /// <param name="words">For the numbers.</param>
    /// <param name="length">About how many pixels it has, with its strips.</param>
    /// <param name="strip">The pixels of each strip.</param>
    public ValueAxis(Boxplot boxplot, IReadOnlyCollection<double> values, Wording words, float length, float strip)
    {
        this.boxplot = boxplot;
        var isCutAbove = values.Any(value => value > boxplot.To);
        var hasZeros = values.Any(boxplot.IsInRowOfZeros);
        var isCutBelow = hasZeros || values.Any(value => value < boxplot.From);
        var uncut = UncutScale(values, words);
        Lowest = isCutBelow && boxplot.From is { } from ? UnboundedPlaceOf(from) : uncut.From;
        Highest = isCutAbove ? UnboundedPlaceOf(boxplot.To!.Value) : uncut.To;

        var (below, above) = (isCutBelow ? strip : 0, isCutAbove ? strip : 0);
        Pixel = (Highest - Lowest) / Math.Max(strip, length - below - above);
        Mark[] zero = hasZeros ? [new(PlaceBeyond(0, MarkDistance), "0") { ComesFirst = true }] : [];
        Mark MarkOf(double cut) =>
            new(UnboundedPlaceOf(cut), words.Number(cut, "#,0.###############")) { ComesFirst = true };
        double?[] cutValues = [isCutBelow ? boxplot.From : null, isCutAbove ? boxplot.To : null];
        var cuts = cutValues.OfType<double>().Select(MarkOf).ToList();
        var marks = uncut.Marks?.Where(mark => mark.At > Lowest - (Pixel / 2) && mark.At < Highest + (Pixel / 2));
        Scale = uncut with
        {
            From = Lowest - (below * Pixel),
            To = Highest + (above * Pixel),
            Marks = marks is null ? null : [.. zero, .. cuts, .. marks],
            Cuts = cuts,
            Numbered = (Math.Max(Lowest, uncut.Numbered.Least), Highest),
            IsCut = isCutBelow || isCutAbove,
        };
    }

    public Scale Scale { get; }

    /// <summary>The ends of the part that has numbers.</summary>
    public double Lowest { get; }

    public double Highest { get; }

    /// <summary>About how far one pixel goes along it.</summary>
    public double Pixel { get; }

    /// <summary>A value that it cannot show has the place of its cut.</summary>
    public double PlaceOf(double value) => Math.Clamp(UnboundedPlaceOf(value), Lowest, Highest);

    /// <summary>In the strip of a value that it cannot show.</summary>
    public double PlaceBeyond(double value, float pixels) =>
        value > boxplot.To ? Highest + (pixels * Pixel) : Lowest - (pixels * Pixel);

    private double UnboundedPlaceOf(double value) => boxplot.IsLogarithmic ? Math.Log10(Math.Max(0, value)) : value;

    private Scale UncutScale(IReadOnlyCollection<double> values, Wording words)
    {
        var startsAtZero = boxplot.Measure != RunMeasure.Cost && boxplot.From is null;
        double?[] ends = [boxplot.From, boxplot.To, startsAtZero ? 0 : null];
        var shown = values.Concat(ends.OfType<double>()).Where(boxplot.Shows).ToList();
        if (values.Count == 0 || shown.Count == 0)
            return new Scale("", 0, 1) { Marks = [] };

        var (low, high) = (UnboundedPlaceOf(shown.Min()), UnboundedPlaceOf(shown.Max()));

        // With every value off the axis, its one end is all that is known of it.
        if (low == high && !values.Any(boxplot.Shows))
            return new Scale("", low - 1, high + 1) { Marks = [new(low, words.Number(shown[0], "#,0.##########"))] };

        return boxplot.IsLogarithmic ? Scale.OfPowers("", low, high, words, Margin) : Scale.Around("", shown, Margin);
    }
}
