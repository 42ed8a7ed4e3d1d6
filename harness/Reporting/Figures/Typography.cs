using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>The font that ships inside the program, since a machine may have none, and the measuring of text in it.</summary>
internal sealed partial class Typography : IFontResolver
{
    public const string Family = "Liberation Sans";
    public const float Body = 11.5f;
    public const float Small = 10f;
    public const float Heading = 13f;

    private static readonly SKTypeface Regular = Load("Regular");
    private static readonly SKTypeface Bold = Load("Bold");

    /// <summary>Must run before any plot is made.</summary>
    public static void Install()
    {
        if (Fonts.FontResolvers is [Typography])
            return;
        Fonts.FontResolvers.Clear();
        Fonts.FontResolvers.Add(new Typography());
        Fonts.Default = Family;
    }

    public static float LineHeight(float size) => 1.3f * size;

    public static float Width(string text, float size, bool bold = false)
    {
        using var font = new SKFont(bold ? Bold : Regular, size) { LinearMetrics = true, Subpixel = true };
        return font.MeasureText(text);
    }

    /// <summary>Breaks after spaces and hyphens, and inside a word only if it is wider than the line.</summary>
    public static List<string> Wrap(string text, float width, float size, bool bold = false)
    {
        bool Fits(string line) => Width(line.TrimEnd(), size, bold) <= width;
        List<string> lines = [""];
        foreach (var piece in AfterBreak().Split(text).SelectMany(word => Fits(word) ? [word] : word.EnumerateRunes().Select(letter => letter.ToString())))
        {
            if (lines[^1].Length > 0 && !Fits(lines[^1] + piece))
                lines.Add("");
            lines[^1] += piece;
        }

        return [.. lines.Select(line => line.Trim()).Where(line => line.Length > 0)];
    }

    /// <summary>Drops the middle of a text that is too wide, because similar names tend to differ at their ends.</summary>
    public static string Shorten(string text, float width, float size)
    {
        var shortened = text;
        for (var kept = Math.Min(text.Length / 2, 100); kept > 0 && Width(shortened, size) > width; kept--)
            shortened = $"{text[..kept]}…{text[^kept..]}";
        return shortened;
    }

    public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => bold ? Bold : Regular;

    public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => weight == FontWeight.Bold ? Bold : Regular;

    private static SKTypeface Load(string style) => SKTypeface.FromStream(Resources.Open($"LiberationSans-{style}.ttf"));

    [GeneratedRegex("(?<=[ -])")]
    private static partial Regex AfterBreak();
}
