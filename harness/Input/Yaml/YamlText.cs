using System.Text.RegularExpressions;

namespace GridMaint.Input.Yaml;

/// <summary>Mends the habits that YAML would take for something else. Every line keeps its number.</summary>
internal static partial class YamlText
{
    public static string AsMeant(string text)
    {
        // In "C:\data\new" the user means folders, where YAML would see escapes.
        if (text.Contains('\\'))
            text = QuotedPath().Replace(text, match => BackslashButNoCharacterCode().Replace(match.Value, "/"));

        // Text pasted from a page or a document is often spaced with no-break spaces, which YAML takes for letters.
        return text.Replace('\u00A0', ' ');
    }

    [GeneratedRegex(
        """(?<=\b(extends|network|published|folder|types|actions|sections|equipment)"?: {0,9})"[^"\r\n]*["]""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex QuotedPath();

    [GeneratedRegex(@"\\(?!x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4})[\\/]?")]
    private static partial Regex BackslashButNoCharacterCode();
}
