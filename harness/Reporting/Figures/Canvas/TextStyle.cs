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

    /// <summary>Breaks after spaces and hyphens, and inside a word only if it is wider than the line.</summary>
    public List<string> Wrap(string text, float width)
    {
        bool Fits(string line) => Width(line.TrimEnd()) <= width;
        IEnumerable<string> Pieces(string word) =>
            Fits(word) ? [word] : word.EnumerateRunes().Select(letter => letter.ToString());

        List<string> lines = [];
        foreach (var paragraph in text.Split('\n'))
        {
            lines.Add("");
            foreach (var piece in Fits(paragraph) ? [paragraph] : Words(paragraph).SelectMany(Pieces))
            {
                if (lines[^1].Length > 0 && !Fits(lines[^1] + piece))
                    lines.Add("");
                lines[^1] += piece;
            }
        }

        return [.. lines.Select(line => line.Trim()).Where(line => line.Length > 0)];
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

    private static IEnumerable<string> Words(string text)
    {
        var start = 0;
        for (var end = 1; end <= text.Length; end++)
        {
            if (end < text.Length && text[end - 1] is not (' ' or '-'))
                continue;
            yield return text[start..end];
            start = end;
        }
    }
}
