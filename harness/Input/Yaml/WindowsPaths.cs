using System.Text.RegularExpressions;

namespace GridMaint.Input.Yaml;

/// <summary>In "C:\data\new" the user means folders, where YAML would see escapes.</summary>
internal static partial class WindowsPaths
{
    // In valid YAML, a quote that ends a value is followed by one of these.
    private const string End = @"(?=[ \t]*([,}\]#\r\n]|\z))";

    /// <param name="text">Of a manifest.</param>
    /// <param name="parse">Tells where in the manifest each quoted text stands.</param>
    public static string WithSlashes(string text, Func<string, YamlNode> parse)
    {
        if (!text.Contains('\\') || !QuotedPath().IsMatch(text))
            return text;

        static string Tag(Match path) => $"path at {path.Index}";
        var tagged = parse(QuotedPath().Replace(text, path => $"\"{Tag(path)}\""));
        var values = tagged.Scalars().Select(value => value.Text).ToHashSet();
        var prose = ProseIn(tagged).Select(value => value.Text).ToHashSet();
        bool IsPath(Match path) =>
            values.Contains(Tag(path)) && !(prose.Contains(Tag(path)) && ValidEscapes().IsMatch(path.Value));

        return QuotedPath().Replace(
            text, path => IsPath(path) ? BackslashButNoCharacterCode().Replace(path.Value, "/") : path.Value);
    }

    // These have keys such as network and published too, which hold words for readers.
    private static IEnumerable<YamlScalar> ProseIn(YamlNode? top) => top is YamlMap keys
        ? keys.Entries.Where(entry => entry.Name is "titles" or "caveat").SelectMany(entry => entry.Value.Scalars())
            .Concat(ProseIn(keys.Find("add")))
        : [];

    // No path holds a quote, so a text with an escaped one is left alone.
    [GeneratedRegex(
        $$"""(?<=\b(extends|network|published|folder|types|actions|sections|equipment)"?: {0,9})"""
            + $$"""(?!"([^"\\\r\n]|\\[^"])*\\"([^"\\\r\n]|\\.)*"{{End}})"[^"\r\n]*\\[^"\r\n]*["]""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex QuotedPath();

    [GeneratedRegex("""^"([^\\]|\\[0abtnvfre /\\N_LPxuU])*["]$""")]
    private static partial Regex ValidEscapes();

    [GeneratedRegex(@"\\(?!x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4})[\\/]?")]
    private static partial Regex BackslashButNoCharacterCode();
}
