using GridMaint.Reporting.Localization;
using ScottPlot;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>How every figure of a report looks. A kind of figure only passes it on, and measures text in it.</summary>
internal sealed class FigureStyle(Wording words)
{
    public Wording Words => words;

    public Typefaces Fonts { get; } = new();

    public TextStyle Title => new(Fonts, 13, IsBold: true);

    public TextStyle Body => new(Fonts, 11.5f);

    public TextStyle Small => new(Fonts, 10);

    public TextStyle Note => Small with { Color = Color.FromHex("#5A5A5A") };
}
