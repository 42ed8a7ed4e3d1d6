using System.Text.RegularExpressions;

namespace GridMaint;

/// <summary>A results folder is sent to strangers, and a path may name a person, a client or a server.</summary>
internal static partial class AbsolutePaths
{
    // A folder's name may hold spaces, though not at its ends.
    private const string Name = """[^\s\\/:*?"<>|]+""";
    private const string Folder = $"{Name}( {Name})*";
    private const string Unix = $@"(?<![\w.~/)}}\]*+$%])(file://)?/(?!dev/)({Folder}/)+";
    private const string Windows = $@"(?<![\w\\])([A-Za-z]:[\\/]+|\\\\+{Name}\\+)({Folder}[\\/]+)*";

    /// <summary>The text with each absolute path cut down to its last part.</summary>
    public static string Shorten(string text) => Folders().Replace(text, "");

    [GeneratedRegex($"({Unix}|{Windows})(?={Name})", RegexOptions.ExplicitCapture)]
    private static partial Regex Folders();
}
