using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>A font, size and weight of text, and the measuring of text in it.</summary>
internal sealed record TextStyle(Typefaces Fonts, float Size, bool IsBold = false)
{
    public Color Color { get; init; } = Pen.Ink;

    public float LineHeight => 1.3f * Size;

    public TextStyle Bold => this with { IsBold = true };

    public SKFont NewFont(string text) =>
        new(Fonts.For(text, IsBold), Size) { LinearMetrics = true, Subpixel = true, Hinting = SKFontHinting.None };

    public float Width(string text)
    {
        using var font = NewFont(text);
        return font.MeasureText(Fonts.Spell(text, font.Typeface));
    }

    /// <summary>In even lines, broken at the most sensible places.</summary>
    public List<string> Wrap(string text, float width)
    {
        List<string> LinesOf(string paragraph)
        {
            if (Width(paragraph) <= width)
                return [paragraph];

            // A line is set in its own typeface or in the whole paragraph's, whichever has its letters.
            using var font = NewFont(paragraph);
            var hasOneFace = font.Typeface == Fonts.For("", IsBold);
            float WidthOf(string piece) => hasOneFace
                ? font.MeasureText(Fonts.Spell(piece, font.Typeface))
                : Math.Max(Width(piece), font.MeasureText(Fonts.Spell(piece, font.Typeface)));
            return LineBreaks.Of(paragraph, width, WidthOf);
        }

        var paragraphs = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. paragraphs.Select(WithoutControls).SelectMany(LinesOf)];
    }

    /// <summary>Drops the middle of a text that is too wide, since similar names tend to differ at the ends.</summary>
    public string Shorten(string text, float width)
    {
        const int MostKept = 100;
        var letters = text.EnumerateRunes().Select(letter => letter.ToString()).ToArray();
        var shortened = text;
        for (var kept = Math.Min(letters.Length / 2, MostKept); kept > 0 && Width(shortened) > width; kept--)
            shortened = $"{string.Concat(letters[..kept])}…{string.Concat(letters[^kept..])}";
        return shortened;
    }

    /// <summary>Styles a ScottPlot label that will show the text, and returns the text as it must be spelt.</summary>
    public string Apply(LabelStyle label, string text)
    {
        label.Font = Fonts.For(text, IsBold);
        label.FontSize = Size;
        label.ForeColor = Color;
        label.BorderWidth = 0;
        return Fonts.Spell(text, label.Font);
    }

    // An SVG file cannot hold them.
    private static string WithoutControls(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;
}
