using ScottPlot;
using ScottPlot.TickGenerators;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>ScottPlot's automatic ticks, all written with the same decimals and in the figure's language.</summary>
internal sealed class RoundTicks(FigureStyle style, Scale scale) : ITickGenerator
{
    private const float RowSpacing = 19;
    private const float ColumnSpacing = 50;
    private const float LeastGap = 4;
    private const int MostDecimals = 15;

    public Tick[] Ticks { get; private set; } = [];

    public int MaxTickCount { get; set; }

    public void Regenerate(CoordinateRange range, Edge edge, PixelLength size, Paint paint, LabelStyle labelStyle)
    {
        // A short axis takes closer ticks, or it might have only one.
        var spacing = Math.Min(edge.IsVertical() ? RowSpacing : ColumnSpacing, size.Length / 6);
        var rounding = 1e-9 * range.Length;
        bool IsShown(double at) =>
            range.Contains(at) && at > scale.Numbered.Least - rounding && at < scale.Numbered.Most + rounding;
        List<double> Positions(float apart) =>
            [.. new DecimalTickSpacingCalculator().GenerateTickPositions(range, size, apart).Where(IsShown)];
        var shown = Positions(spacing) is { Count: > 1 } usual ? usual : Positions(spacing / 2);
        var format = FormatFor(shown, range);

        // Rounding error would print as a negative zero.
        string Label(double value) => style.Words.Number(Math.Abs(value) < rounding ? 0 : value, format);
        List<Tick> ticks = [.. shown.Select(value => Tick.Major(value, Label(value)))];
        var pixelsPerUnit = size.Length / range.Length;
        Ticks = edge.IsVertical() ? [.. ticks] : Thinned(ticks, pixelsPerUnit);
        foreach (var cut in scale.Cuts.Where(cut => Ticks.All(tick => Math.Abs(tick.Position - cut.At) > rounding)))
            Ticks = WithCut(cut, edge, pixelsPerUnit);
    }

    /// <summary>With a tick at the cut, and without those whose numbers would touch its own.</summary>
    private Tick[] WithCut(Mark cut, Edge edge, double pixelsPerUnit)
    {
        float Extent(string text) => edge.IsVertical() ? style.Small.LineHeight : style.Small.Width(text) + LeastGap;
        bool IsClear(Tick tick) =>
            Math.Abs(tick.Position - cut.At) * pixelsPerUnit >= (Extent(tick.Label) + Extent(cut.Text)) / 2;
        return [.. Ticks.Where(IsClear), Tick.Major(cut.At, cut.Text)];
    }

    /// <summary>Every second or third tick, where their numbers would touch.</summary>
    private Tick[] Thinned(List<Tick> ticks, double pixelsPerUnit)
    {
        if (ticks.Count < 2)
            return [.. ticks];
        var pitch = Math.Abs(ticks[1].Position - ticks[0].Position) * pixelsPerUnit;
        var room = ticks.Max(tick => style.Small.Width(tick.Label)) + LeastGap;
        var step = (int)Math.Clamp(Math.Ceiling(room / pitch), 1, ticks.Count);
        return [.. ticks.Where((_, index) => index % step == 0)];
    }

    private static string FormatFor(List<double> values, CoordinateRange range)
    {
        var largest = Math.Max(Math.Abs(range.Min), Math.Abs(range.Max));
        var isScientific = largest is >= 1e10 or < 1e-6;
        var unit = isScientific ? Math.Pow(10, Math.Floor(Math.Log10(largest))) : 1;
        double RoundingError(double value, int decimals) =>
            Math.Abs((Math.Round(value / unit, decimals) * unit) - value);
        bool AreExact(int decimals) =>
            values.TrueForAll(value => RoundingError(value, decimals) < 1e-4 * range.Length);

        var decimals = Enumerable.Range(0, MostDecimals).FirstOrDefault(AreExact, MostDecimals);
        return isScientific ? $"0.{new string('0', decimals)}E+0" : largest >= 1e4 ? $"N{decimals}" : $"F{decimals}";
    }
}
