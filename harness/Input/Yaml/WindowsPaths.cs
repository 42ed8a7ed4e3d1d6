using System.Text.RegularExpressions;

namespace GridMaint.Input.Yaml;

/// <summary>In "C:\data\new" the user means folders, where YAML would see escapes.</summary>
internal static partial class WindowsPaths
{
    public static string WithSlashes(string text) => text.Contains('\\')
        ? QuotedPath().Replace(text, match => BackslashButNoCharacterCode().Replace(match.Value, "/"))
        : text;

    [GeneratedRegex(
        """(?<=\b(extends|network|published|folder|types|actions|sections|equipment)"?: {0,9})"[^"\r\n]*["]""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex QuotedPath();

    [GeneratedRegex(@"\\(?!x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4})[\\/]?")]
    private static partial Regex BackslashButNoCharacterCode();
}
