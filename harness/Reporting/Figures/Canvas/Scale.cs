using GridMaint.Reporting.Localization;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Figures.Canvas;

internal sealed record Mark(double At, string Text)
{
    /// <summary>Whether it is kept before the others, where there is no room for all.</summary>
    public bool ComesFirst { get; init; }
}

/// <summary>An axis of a chart. ScottPlot chooses its ticks unless it has marks.</summary>
/// <param name="Label">What it measures.</param>
/// <param name="From">The value at the left or at the bottom.</param>
/// <param name="To">The value at the other end.</param>
internal sealed record Scale(string Label, double From, double To)
{
    // Marks nearer than this share of the axis would crowd each other out.
    private const double LeastSpacing = 0.15;

    public IReadOnlyList<Mark>? Marks { get; init; }

    /// <summary>The part of it that may have ticks.</summary>
    public (double Least, double Most) Numbered { get; init; } = (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Whether it ends inside the chart, which then leaves its line to whoever cut it.</summary>
    public bool IsCut { get; init; }

    /// <summary>The values at which it is cut, which have a tick whether they are round or not.</summary>
    public IReadOnlyList<Mark> Cuts { get; init; } = [];

    /// <summary>Names must all be shown, while marks that are numbers may be thinned out.</summary>
    public bool IsNamed { get; private init; }

    private bool IsLogarithmic { get; init; }

    /// <summary>A range with a little room at both ends, which is never empty even if all values tie.</summary>
    public static Scale Around(string label, IReadOnlyCollection<double> values, double margin = 0.08)
    {
        var low = values.Min();
        var high = values.All(value => value == 0) ? 1 : values.Max();
        var room = Ranks.AreTied(low, high) ? 0.002 * Math.Abs(high) : margin * (high - low);

        // No cost, gap or time is negative, so neither is a tick in the margin.
        return new Scale(label, low - room, high + room) { Numbered = (low < 0 ? low - room : 0, high + room) };
    }

    /// <summary>From zero to the widest of some gaps, in percent.</summary>
    public static Scale OfGaps(string label, IEnumerable<double> gaps)
    {
        const double Narrowest = 0.01;
        return Around(label, [0, gaps.Append(Narrowest).Max()], margin: 0.04);
    }

    /// <summary>With a mark at each of a few values, in their order.</summary>
    public static Scale MarkedAt(string label, List<double> values, Wording words)
    {
        var isCrowded = values.Count > 2 && values.Min() > 0 && Spacing(values) < LeastSpacing;
        var isLogarithmic = isCrowded && Spacing(values.Select(Math.Log10)) > 1.5 * Spacing(values);
        var places = values.ConvertAll(value => isLogarithmic ? Math.Log10(value) : value);
        var marks = places.Zip(values, (place, value) => new Mark(place, words.Number(value, "#,0.##########")));

        var scale = Around(isLogarithmic ? words["logarithmic", label] : label, places, values.Count == 2 ? 0.5 : 0.1);
        return scale with { Marks = [.. marks], IsLogarithmic = isLogarithmic };
    }

    /// <summary>A logarithmic axis between two powers of ten, which need not be whole.</summary>
    public static Scale OfPowers(string label, double low, double high, Wording words, double margin)
    {
        const double NarrowestSpan = 0.01;
        var room = Math.Max(margin * (high - low), NarrowestSpan / 2);
        var scale = new Scale(label, low - room, high + room) { IsLogarithmic = true };
        var marks = from value in RoundValues(scale.From, scale.To)
                    let power = Math.Log10(value)
                    let isWhole = Math.Abs(power - Math.Round(power)) < Ranks.Rounding
                    select new Mark(power, words.Number(value, "#,0.###############")) { ComesFirst = isWhole };
        return scale with { Marks = [.. marks.Where(mark => mark.At >= scale.From && mark.At <= scale.To)] };
    }

    /// <summary>A slot for each name, at 0, 1, 2 and so on.</summary>
    public static Scale Named(IEnumerable<string> names, string label = "")
    {
        var marks = names.Select((name, index) => new Mark(index, name)).ToList();
        return new Scale(label, -0.5, marks.Count - 0.5) { Marks = marks, IsNamed = true };
    }

    /// <summary>Named rows, the first at the top.</summary>
    public static Scale Rows(IEnumerable<string> names) => Named(names).Reversed();

    public double PlaceOf(double value) => IsLogarithmic ? Math.Log10(value) : value;

    public Scale Reversed() => this with { From = To, To = From };

    /// <summary>With a mark at each whole number.</summary>
    public Scale Counted(Func<int, string> text)
    {
        var first = (int)Math.Ceiling(From);
        var numbers = Enumerable.Range(first, (int)Math.Floor(To) - first + 1);
        return this with { Marks = [.. numbers.Select(number => new Mark(number, text(number)))] };
    }

    /// <summary>Round numbers of which at least two lie between these powers of ten.</summary>
    private static IEnumerable<double> RoundValues(double low, double high)
    {
        if (high - low < 0.8)
        {
            var least = Math.Pow(10, low);
            var widestStep = (Math.Pow(10, high) - least) / 3;
            var step = Multiples([1, 2, 5], Math.Log10(widestStep), decades: 1).Last(each => each <= widestStep);
            return Enumerable.Range(1, 9).Select(count => (Math.Floor(least / step) + count) * step);
        }

        return Multiples(high - low < 2 ? [1, 2, 5] : [1], low, decades: (int)(high - low) + 2);
    }

    private static IEnumerable<double> Multiples(int[] digits, double fromPower, int decades) =>
        from power in Enumerable.Range((int)Math.Floor(fromPower), decades)
        from digit in digits
        select digit * Math.Pow(10, power);

    /// <summary>Between the two nearest places, as a share of their whole range.</summary>
    private static double Spacing(IEnumerable<double> places)
    {
        var sorted = places.Order().ToList();
        return sorted.Zip(sorted.Skip(1), (place, next) => next - place).Min() / (sorted[^1] - sorted[0]);
    }
}
