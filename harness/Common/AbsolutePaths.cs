using System.Text.RegularExpressions;

namespace GridMaint.Common;

/// <summary>A results folder is sent to strangers, and a path may name a person, a client or a server.</summary>
internal static partial class AbsolutePaths
{
    // A folder's name may hold spaces, though not at its ends.
    private const string Name = """[^\s\\/:*?"<>|]+""";
    private const string Folder = $"{Name}( {Name})*";
    private const string Unix = $@"(?<![\w.~/)}}\]*+$%])(file://)?/(?!dev/)({Folder}/)+";
    private const string Windows = $@"(?<![\w\\])([A-Za-z]:[\\/]+|\\\\+{Name}\\+)({Folder}[\\/]+)*";

    public static bool AreIn(string text) => Folders().IsMatch(text);

    /// <summary>The text with each absolute path cut down to its last part. A command may then not run.</summary>
    public static string Shorten(string text) => Folders().Replace(text, "");

    /// <summary>In any letter case on Windows and macOS, whose files are so compared.</summary>
    public static bool AreSame(string path, string other) => Path.GetRelativePath(path, other) == ".";

    /// <summary>A file's path from a folder, with forward slashes. Null if it is outside the folder.</summary>
    public static string? Within(string folder, string path)
    {
        var relative = Path.GetRelativePath(folder, path).Replace('\\', '/');
        return relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? null : relative;
    }

    [GeneratedRegex($"({Unix}|{Windows})(?={Name})", RegexOptions.ExplicitCapture)]
    private static partial Regex Folders();
}
