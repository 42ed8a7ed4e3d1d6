namespace GridMaint.Input;

internal static class UserPath
{
    /// <summary>Finds a path as Windows would: with either slash, in any letter case. What does not exist stays as written.</summary>
    public static string Resolve(string folder, string written)
    {
        var exact = Path.Combine(folder, written);
        if (Path.Exists(exact))
            return exact;

        written = written.Replace('\\', '/');
        var root = Path.GetPathRoot(written) ?? "";
        var path = root.Length > 0 ? root : folder;
        foreach (var part in written[root.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries))
            path = Path.Combine(path, Path.Exists(Path.Combine(path, part)) ? part : OnlyEntryLike(path, part) ?? part);
        return path;
    }

    public static bool AreSame(string path, string other) => Path.GetFullPath(path) == Path.GetFullPath(other);

    public static string FolderName(string path) => Names.Clean(Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Combine(path, ".")))));

    private static string? OnlyEntryLike(string folder, string name)
    {
        folder = folder.Length == 0 ? "." : folder;
        if (!Directory.Exists(folder))
            return null;
        var wanted = Loosely(name);
        var entries = Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions()).Select(entry => Path.GetFileName(entry));
        return entries.Where(entry => Names.Comparer.Equals(Loosely(entry), wanted)).Take(2).ToList() is [var only] ? only : null;
    }

    private static string Loosely(string name) => Names.Clean(Path.GetFileNameWithoutExtension(name)) + Names.Clean(Path.GetExtension(name));
}
