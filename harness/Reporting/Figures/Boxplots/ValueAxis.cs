using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>The axis of a boxplot's values. One that it cannot show has its place at the edge.</summary>
internal sealed class ValueAxis
{
    private const double Margin = 0.07;

    // As a share of the axis: how far under the other values a logarithmic one marks its zeros.
    private const double RoomForZeros = 0.15;

    private readonly Boxplot boxplot;
    private readonly double lowest;
    private readonly double highest;

    public ValueAxis(Boxplot boxplot, IReadOnlyCollection<double> values, Wording words)
    {
        this.boxplot = boxplot;
        var startsAtZero = boxplot.Measure != RunMeasure.Cost && boxplot.From is null;
        double?[] ends = [boxplot.From, boxplot.To, startsAtZero ? 0 : null];
        var shown = values.Concat(ends.OfType<double>()).Where(boxplot.Shows).DefaultIfEmpty(1);
        var places = shown.Select(UnboundedPlaceOf).ToList();
        lowest = places.Min();
        highest = places.Max();
        if (boxplot is { IsLogarithmic: true, From: null } && values.Any(value => value <= 0))
            lowest -= RoomForZeros * Math.Max(1, highest - lowest);
        Scale = boxplot.IsLogarithmic ? Scale.OfPowers("", lowest, highest, words, Margin)
            : highest == 0 && lowest == 0 ? Scale.Around("", [0, 1], Margin)
            : Scale.Around("", [lowest, highest], Margin);
    }

    public Scale Scale { get; }

    public double PlaceOf(double value) => Math.Clamp(UnboundedPlaceOf(value), lowest, highest);

    private double UnboundedPlaceOf(double value) => boxplot.IsLogarithmic ? Math.Log10(Math.Max(0, value)) : value;
}
