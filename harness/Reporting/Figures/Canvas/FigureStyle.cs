using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;
using ScottPlot;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>How every figure of a report looks. A kind of figure only passes it on, and measures text in it.</summary>
/// <param name="words">In the figures' language.</param>
/// <param name="settings">Null for the usual look.</param>
internal sealed class FigureStyle(Wording words, FigureSettings? settings = null)
{
    private const double UsualWidthCm = 16;
    private const float SmallSize = 10;
    private const float PixelsPerPoint = FigureLayout.PixelsPerInch / 72;

    // Neighbours are far apart, since most figures have two or three series.
    private static readonly string[] Greys = ["#000000", "#999999", "#555555", "#BBBBBB", "#777777"];

    public Wording Words => words;

    public Typefaces Fonts { get; } = new(settings?.Font);

    /// <summary>
    /// Figures are laid out for text of the usual size and then enlarged by this, so that rows, gaps and markers
    /// all follow the size of the font.
    /// </summary>
    public float Zoom => settings?.FontSize is { } points ? (float)points * PixelsPerPoint / SmallSize : 1;

    /// <summary>The room between a figure's margins, before the zoom.</summary>
    public float Width => FigureLayout.WidthFor(settings?.WidthCm ?? UsualWidthCm, Zoom);

    public TextStyle Small => new(Fonts, SmallSize);

    public TextStyle Body => HasOneSize ? Small : Small with { Size = 11.5f };

    public TextStyle Title => HasOneSize ? Small.Bold : Small.Bold with { Size = 13 };

    public TextStyle Note => Small with { Color = Color.FromHex("#5A5A5A") };

    private bool HasOneSize => settings?.FontSize is not null;

    private bool IsGreyscale => settings?.IsGreyscale ?? false;

    /// <summary>The pen of a place among the series, in the solver's own colour if it has one.</summary>
    public Pen PenOf(SolverEntry solver, int index)
    {
        var own = settings?.Colors.GetValueOrDefault(solver.Label) ?? settings?.Colors.GetValueOrDefault(solver.Family);
        var color = IsGreyscale ? Greys[index % Greys.Length] : own;
        return color is null ? Pen.Series(index) : Pen.Series(index) with { Color = Color.FromHex(color) };
    }

    /// <summary>Every colour passes through this on its way to the page.</summary>
    public Color Printed(Color color)
    {
        var luma = (byte)Math.Round((0.299 * color.R) + (0.587 * color.G) + (0.114 * color.B));
        return IsGreyscale ? new Color(luma, luma, luma, color.A) : color;
    }

    public Pen Printed(Pen pen) => pen with { Color = Printed(pen.Color) };
}
