using System.Collections.Concurrent;
using System.Text;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>Our built-in font, since a machine may have none, and the machine's for letters that it lacks.</summary>
internal static class Typefaces
{
    public const string Family = "Liberation Sans";

    private static readonly BuiltIn Regular = new("Regular");
    private static readonly BuiltIn Bold = new("Bold");
    private static readonly ConcurrentDictionary<Rune, SKTypeface?> SystemFaces = new();

    /// <summary>The first that has every letter, or else the one that has the most.</summary>
    public static SKTypeface For(string text, bool isBold)
    {
        var builtIn = isBold ? Bold : Regular;
        var letters = text.EnumerateRunes();
        if (Ascii.IsValid(text) || letters.All(letter => Has(builtIn.Latin, letter)))
            return builtIn.Latin;

        var foreign = letters.Where(letter => !Has(builtIn.Whole, letter));
        var others = foreign.Select(letter => SystemFaces.GetOrAdd(letter, FindOnSystem)).OfType<SKTypeface>();
        return others.Prepend(builtIn.Whole).Distinct().MaxBy(face => letters.Count(letter => Has(face, letter)))!;
    }

    public static bool Has(SKTypeface face, Rune letter) => letter.IsAscii || face.GetGlyph(letter.Value) != 0;

    // On Linux Skia is built without fontconfig, and then matches no character.
    private static SKTypeface? FindOnSystem(Rune letter)
    {
        bool HasLetter(SKTypeface face) => Has(face, letter);
        var fonts = SKFontManager.Default;
        var installed = fonts.FontFamilies.Order(StringComparer.Ordinal).Select(fonts.MatchFamily);
        return fonts.MatchCharacter(letter.Value) ?? installed.OfType<SKTypeface>().FirstOrDefault(HasLetter);
    }

    /// <summary>Skia embeds a whole typeface in a PDF file, so most text is set in a small part of ours.</summary>
    private sealed class BuiltIn(string style)
    {
        private readonly Lazy<SKTypeface> latin = new(() => Load(FontSubset.Latin(Read(style))));
        private readonly Lazy<SKTypeface> whole = new(() => Load(Read(style)));

        public SKTypeface Latin => latin.Value;

        public SKTypeface Whole => whole.Value;

        private static byte[] Read(string style)
        {
            using var file = Resources.Open($"LiberationSans-{style}.ttf");
            var bytes = new byte[file.Length];
            file.ReadExactly(bytes);
            return bytes;
        }

        private static SKTypeface Load(byte[] font)
        {
            using var data = SKData.CreateCopy(font);
            return SKTypeface.FromData(data);
        }
    }
}
