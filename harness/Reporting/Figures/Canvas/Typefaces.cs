using System.Collections.Concurrent;
using System.Text;
using GridMaint.Experiments;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>
/// A report's fonts: the chosen one, then the built-in one and the machine's for letters that it lacks. A letter
/// that none has is drawn as its code, such as ‹9057›, from which the SVG file can have the letter back.
/// </summary>
internal sealed class Typefaces(FontChoice? choice)
{
    private const int MostLettersNamed = 12;

    private static readonly ConcurrentDictionary<Rune, SKTypeface?> SystemFaces = new();

    private readonly FontFamily? chosen = choice is null ? null : FontFamily.Find(choice);
    private readonly ConcurrentDictionary<Rune, string> missingLetterCodes = new();
    private readonly ConcurrentDictionary<Rune, bool> lettersNotInChosen = new();

    /// <summary>For an SVG viewer, which takes the first that it has.</summary>
    public string CssFamilies
    {
        get
        {
            var usual = $"{FontFamily.BuiltIn.Name}, Arial, Helvetica, sans-serif";
            var wanted = (choice?.Families ?? []).Append(chosen?.Name).OfType<string>().Distinct();
            return string.Concat(wanted.Select(name => $"'{name.Replace("'", @"\'")}', ")) + usual;
        }
    }

    /// <summary>Whether it is the font of macOS that has a box for every character, and so has none.</summary>
    public static bool IsLastResort(string family) =>
        family.Replace(" ", "", StringComparison.Ordinal).Contains("LastResort", StringComparison.OrdinalIgnoreCase);

    /// <summary>The first that has every letter, or else the one that has the most.</summary>
    public SKTypeface For(string text, bool isBold)
    {
        var family = chosen ?? FontFamily.BuiltIn;
        var letters = text.EnumerateRunes();
        if (Ascii.IsValid(text) || letters.All(letter => Has(family.Latin(isBold), letter)))
            return family.Latin(isBold);

        foreach (var letter in letters.Where(letter => chosen is not null && !Has(chosen.Whole(isBold), letter)))
            lettersNotInChosen.TryAdd(letter, true);
        SKTypeface[] ours = [family.Whole(isBold), FontFamily.BuiltIn.Whole(isBold)];
        var foreign = letters.Where(letter => !ours.Any(face => Has(face, letter)));
        var others = foreign.Select(letter => SystemFaces.GetOrAdd(letter, FindOnSystem)).OfType<SKTypeface>();
        return ours.Concat(others).Distinct().MaxBy(face => letters.Count(letter => Has(face, letter)))!;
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

    /// <summary>Of the text drawn so far.</summary>
    public IEnumerable<string> Warnings()
    {
        static string Some(IEnumerable<Rune> letters) => string.Join(' ', letters.Order().Take(MostLettersNamed));

        if (choice is not null && chosen is null)
            yield return $"This machine lacks the manifest's font, so figures are set in {FontFamily.BuiltIn.Name}.";
        if (lettersNotInChosen.Keys.Except(missingLetterCodes.Keys).ToList() is [_, ..] borrowed)
            yield return $"{chosen!.Name} lacks the characters {Some(borrowed)}, so text with them is in another font.";
        if (!missingLetterCodes.IsEmpty)
        {
            yield return $"No font on this machine has the characters {Some(missingLetterCodes.Keys)}, so PNG and PDF "
                + "figures show their codes. SVG figures keep the text. "
                + "Install a font that has them, or give the names titles.";
        }
    }

    private static bool Has(SKTypeface face, Rune letter) => letter.IsAscii || face.GetGlyph(letter.Value) != 0;

    // On Linux Skia is built without fontconfig, and then matches no character.
    private static SKTypeface? FindOnSystem(Rune letter)
    {
        bool Serves(SKTypeface face) => Has(face, letter) && !IsLastResort(face.FamilyName);
        var fonts = SKFontManager.Default;
        var installed = fonts.FontFamilies.Order(StringComparer.Ordinal).Select(fonts.MatchFamily);
        return installed.Prepend(fonts.MatchCharacter(letter.Value)).OfType<SKTypeface>().FirstOrDefault(Serves);
    }
}
