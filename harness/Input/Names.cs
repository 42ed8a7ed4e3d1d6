using System.Text;
using System.Text.RegularExpressions;
using Fastenshtein;

namespace GridMaint.Input;

/// <summary>How names that people type are compared, checked and quoted.</summary>
internal static partial class Names
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>Without stray spaces, and with each accented letter as one character, however it was saved.</summary>
    public static string Clean(string text) =>
        Ascii.IsValid(text) ? text.Trim() : Invisible().Replace(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)), "").Normalize().Trim();

    /// <summary>A header or manifest key in its one spelling: "Failure Rate" is failure_rate.</summary>
    public static string Key(string text) => KeySeparators().Replace(Clean(text), "_").ToLowerInvariant();

    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(60).Select(letter => char.IsControl(letter) ? '?' : letter))}{(text.Length > 60 ? "..." : "")}'";

    /// <summary>The known name that is meant, whatever its letter case, spaces or dashes.</summary>
    public static string? Match(string typed, IReadOnlyCollection<string> known) =>
        known.FirstOrDefault(name => Comparer.Equals(name, typed)) ?? known.FirstOrDefault(name => Key(name) == Key(typed));

    /// <summary>Whether the typed name is probably a slip for the other. Short names must be nearer than long ones.</summary>
    public static bool LooksMisspelt(string typed, string name)
    {
        static IEnumerable<char> Letters(string text) => text.ToLowerInvariant().Where(char.IsLetterOrDigit).Order();

        var maxEdits = typed.Length >= 5 ? 2 : 1;
        return Nearest(typed, [name], maxEdits) is not null || Letters(typed).SequenceEqual(Letters(name));
    }

    public static string? Nearest(string typed, IEnumerable<string> known, int maxEdits)
    {
        if (typed.Length > Limits.NameLength)
            return null;
        var edits = new Levenshtein(typed.ToLowerInvariant());
        return known.Take(10_000)
            .Where(name => Math.Abs(name.Length - typed.Length) <= maxEdits)
            .Select(name => (Name: name, Edits: edits.DistanceFrom(name.ToLowerInvariant())))
            .Where(candidate => candidate.Edits <= maxEdits)
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    /// <summary>The remedy for an unknown name: the nearest known one, or else the choices.</summary>
    public static string Suggest(string typed, IReadOnlyCollection<string> known) =>
        Nearest(typed, known, Math.Max(2, typed.Length / 2)) is { } nearest
            ? $"Did you mean {Quote(nearest)}?"
            : $"Use one of: {string.Join(", ", known.Take(20))}{(known.Count > 20 ? ", ..." : ".")}";

    /// <summary>Whether the name is one plain folder name on Windows, macOS and Linux alike.</summary>
    public static bool IsFolderName(string name) => name.Length is > 0 and <= Limits.NameLength && !NotAFolderName().IsMatch(name);

    [GeneratedRegex("[\u200B\uFEFF\uFFFE]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"[\s_-]+")]
    private static partial Regex KeySeparators();

    [GeneratedRegex("""[\\/:*?"<>|\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotAFolderName();
}
