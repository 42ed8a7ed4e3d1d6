namespace GridMaint.Input;

internal static class UserPath
{
    /// <summary>Finds a path as Windows would, with either slash and in any case. A missing part is kept.</summary>
    public static string Resolve(string folder, string written)
    {
        var exact = Path.Combine(folder, written);
        if (Path.Exists(exact))
            return exact;

        written = written.Replace('\\', '/');
        var root = Path.GetPathRoot(written) ?? "";
        var path = root.Length > 0 ? root : folder;
        foreach (var part in written[root.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            var name = Path.Exists(Path.Combine(path, part)) ? part : OnlyEntryLike(path, part);
            path = Path.Combine(path, name ?? part);
        }

        return path;
    }

    public static string FolderName(string path)
    {
        var fullPath = Path.GetFullPath(Path.Combine(path, "."));
        return Names.Clean(Path.GetFileName(Path.TrimEndingDirectorySeparator(fullPath)));
    }

    /// <summary>The names of what a folder holds; none if it is missing or may not be listed.</summary>
    public static List<string> NamesIn(string folder)
    {
        folder = folder.Length == 0 ? "." : folder;
        if (!Directory.Exists(folder))
            return [];
        var entries = Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions());
        List<string> names = [.. entries.Select(entry => Path.GetFileName(entry))];
        names.Sort(StringComparer.Ordinal);
        return names;
    }

    private static string? OnlyEntryLike(string folder, string name)
    {
        var wanted = Loosely(name);
        var alike = NamesIn(folder).FindAll(entry => Names.Comparer.Equals(Loosely(entry), wanted));
        return alike is [var only] ? only : null;
    }

    private static string Loosely(string name) =>
        Names.Clean(Path.GetFileNameWithoutExtension(name)) + Names.Clean(Path.GetExtension(name));
}
