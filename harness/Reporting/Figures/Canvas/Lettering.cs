using System.Text;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>
/// The typeface for a text. A letter that it lacks is drawn as its code, such as ‹9057›: unlike empty boxes, codes
/// tell names apart, and the SVG file can have the letter back.
/// </summary>
internal sealed record Lettering(SKTypeface Face)
{
    // A figure is recorded on one thread from start to end.
    [ThreadStatic]
    private static List<Rune>? missing;

    public static Lettering For(string text, bool isBold) => new(Typefaces.For(text, isBold));

    /// <summary>The letters that this thread has spelt as codes since it last asked.</summary>
    public static List<Rune> TakeMissing()
    {
        List<Rune> letters = [.. (missing ?? []).Distinct()];
        missing = null;
        return letters;
    }

    public static string Restore(string drawn, IEnumerable<Rune> missingLetters) =>
        missingLetters.Aggregate(drawn, (text, letter) => text.Replace(Code(letter), letter.ToString()));

    public string Spell(string text) => Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Select(Spell));

    private static string Code(Rune letter) => $"‹{letter.Value:X4}›";

    private string Spell(Rune letter)
    {
        if (Typefaces.Has(Face, letter))
            return letter.ToString();
        (missing ??= []).Add(letter);
        return Code(letter);
    }
}
