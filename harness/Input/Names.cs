using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Fastenshtein;

namespace GridMaint.Input;

/// <summary>How names that people type are compared, checked and quoted.</summary>
internal static partial class Names
{
    private const int LongestQuote = 60;
    private const int MostCompared = 10_000;
    private const int MostListed = 20;
    private const int MostAlwaysListed = 10;

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>Without stray spaces, and with each accented letter as one character, however it was saved.</summary>
    public static string Clean(string text)
    {
        if (Ascii.IsValid(text))
            return text.Trim();

        var visible = string.Concat(text.Split('\u200B', '\uFEFF', '\uFFFE'));
        return UnicodeForms.Composed(visible).Trim();
    }

    /// <summary>A header or manifest key in its one spelling: "Failure Rate" is failure_rate.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var letter in Clean(text))
        {
            var separatesWords = char.IsWhiteSpace(letter) || letter is '_' or '-';
            if (!separatesWords)
                key.Append(letter);
            else if (key is not [.., '_'])
                key.Append('_');
        }

        return key.ToString().ToLowerInvariant();
    }

    /// <summary>The members of an enum, as a manifest spells them.</summary>
    public static string[] Of<TEnum>()
        where TEnum : struct, Enum =>
        Array.ConvertAll(Enum.GetNames<TEnum>(), JsonNamingPolicy.SnakeCaseLower.ConvertName);

    /// <summary>Without the control characters that could rewrite the user's screen.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? '?' : letter)) : text;

    public static string Quote(string text)
    {
        var shown = Printable(string.Concat(text.Take(LongestQuote)));
        return text.Length > LongestQuote ? $"'{shown}...'" : $"'{shown}'";
    }

    /// <summary>The known name that is meant, whatever its letter case, spaces or dashes.</summary>
    public static string? Match(string typed, IReadOnlyCollection<string> known) =>
        known.FirstOrDefault(name => Comparer.Equals(name, typed))
        ?? known.FirstOrDefault(name => Key(name) == Key(typed));

    /// <summary>
    /// Whether the typed name is probably a slip for the other. Short names must be nearer.
    /// Other digits make another name, as in feeder-1 and feeder-2.
    /// </summary>
    public static bool LooksMisspelt(string typed, string name)
    {
        static IEnumerable<char> Letters(string text) => text.ToLowerInvariant().Where(char.IsLetterOrDigit).Order();

        if (!typed.Where(char.IsDigit).SequenceEqual(name.Where(char.IsDigit)))
            return false;
        var maxEdits = typed.Length >= 5 ? 2 : 1;
        return Nearest(typed, [name], maxEdits) is not null || Letters(typed).SequenceEqual(Letters(name));
    }

    public static string? Nearest(string typed, IEnumerable<string> known, int maxEdits)
    {
        if (typed.Length > Limits.NameLength)
            return null;
        var edits = new Levenshtein(typed.ToLowerInvariant());
        int EditsTo(string name) => edits.DistanceFrom(name.ToLowerInvariant());
        int LengthGap(string name) => Math.Abs(name.Length - typed.Length);

        var near = known.Take(MostCompared).Where(name => LengthGap(name) <= maxEdits && EditsTo(name) <= maxEdits);
        return near.MinBy(name => (EditsTo(name), LengthGap(name)));
    }

    /// <summary>The remedy for an unknown name: the one probably meant, and the choices if they are few.</summary>
    public static string Suggest(string typed, IReadOnlyCollection<string> known)
    {
        // Among a few short words, the nearest to a real word is usually another real word.
        var areFew = known.Count <= MostAlwaysListed;
        var candidates = areFew ? known.Where(name => LooksMisspelt(typed, name)) : known;
        var meant = Synonyms.Meant(typed, known) ?? Nearest(typed, candidates, Math.Max(2, typed.Length / 2));
        var choices = Printable(string.Join(", ", known.Take(MostListed)));
        var list = known.Count > MostListed ? $"Use one of: {choices}, ..." : $"Use one of: {choices}.";
        return meant is null ? list : $"Did you mean {Quote(meant)}?{(areFew ? $" {list}" : "")}";
    }

    /// <summary>Whether the name is one plain folder name on Windows, macOS and Linux alike.</summary>
    public static bool IsFolderName(string name) =>
        name.Length is > 0 and <= Limits.NameLength && !NotAFolderName().IsMatch(name);

    [GeneratedRegex(
        """[\\/:*?"<>|\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotAFolderName();
}
