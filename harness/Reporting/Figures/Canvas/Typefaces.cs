using System.Collections.Concurrent;
using System.Text;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>
/// A report's fonts: our built-in one, since a machine may have none, and the machine's for letters that it lacks.
/// A letter that none has is drawn as its code, such as ‹9057›, from which the SVG file can have the letter back.
/// </summary>
internal sealed class Typefaces
{
    public const string Family = "Liberation Sans";

    private const int MostLettersNamed = 12;

    private static readonly BuiltIn Regular = new("Regular");
    private static readonly BuiltIn Bold = new("Bold");
    private static readonly ConcurrentDictionary<Rune, SKTypeface?> SystemFaces = new();

    private readonly ConcurrentDictionary<Rune, string> missingLetterCodes = new();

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

    /// <summary>The text as the typeface can draw it.</summary>
    public string Spell(string text, SKTypeface face)
    {
        string SpellLetter(Rune letter) =>
            Has(face, letter) ? letter.ToString() : missingLetterCodes.GetOrAdd(letter, $"‹{letter.Value:X4}›");
        return Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Select(SpellLetter));
    }

    /// <summary>Undoes <see cref="Spell"/>.</summary>
    public string Restore(string drawn) =>
        missingLetterCodes.Aggregate(drawn, (text, code) => text.Replace(code.Value, code.Key.ToString()));

    /// <summary>Null if every letter so far could be drawn.</summary>
    public string? Warning()
    {
        if (missingLetterCodes.IsEmpty)
            return null;
        var some = string.Join(' ', missingLetterCodes.Keys.Order().Take(MostLettersNamed));
        return $"No font on this machine has the characters {some}, so PNG and PDF figures show their codes. "
            + "SVG figures keep the text. Install a font that has them, or give the names titles.";
    }

    private static bool Has(SKTypeface face, Rune letter) => letter.IsAscii || face.GetGlyph(letter.Value) != 0;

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
