namespace GridMaint.Input;

/// <summary>The manifests and networks that come with the tool.</summary>
internal static class Shipped
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "experiments");

    public static IReadOnlyList<string> ManifestNames => NamesIn(Folder, "*.yaml");

    public static IReadOnlyList<string> NetworkNames =>
        [.. NamesIn(NetworksFolder, "*").Where(name => File.Exists(Path.Combine(NetworksFolder, name, "types.csv")))];

    private static string NetworksFolder => Path.Combine(Folder, "networks");

    /// <summary>By a name such as paper or, as an earlier release had it, v1.1/paper.</summary>
    public static string? Manifest(string name)
    {
        var (folder, stem) = name.Split('/', '\\') is [['v', ..] release, var last] ? (release, last) : ("", name);
        var found = Names.Match(stem, NamesIn(Path.Combine(Folder, folder), "*.yaml"));
        return found is null ? null : Path.Combine(Folder, folder, $"{found}.yaml");
    }

    public static string? Network(string name) =>
        Names.Match(name, NetworkNames) is { } found ? Path.Combine(NetworksFolder, found) : null;

    private static List<string> NamesIn(string folder, string pattern)
    {
        var entries = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder, pattern) : [];
        return [.. entries.Select(entry => Path.GetFileNameWithoutExtension(entry)).Order(StringComparer.Ordinal)];
    }
}
