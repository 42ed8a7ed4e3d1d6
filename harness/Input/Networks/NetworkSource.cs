namespace GridMaint.Input.Networks;

/// <summary>Where a network's four tables are.</summary>
/// <param name="Path">The folder that holds them under their usual names.</param>
/// <param name="Replacements">Files to use instead, by the name of the table.</param>
internal sealed record NetworkSource(string Path, IReadOnlyDictionary<string, string> Replacements)
{
    public static readonly string[] Tables = ["types", "actions", "sections", "equipment"];

    public string DefaultName => UserPath.FolderName(Path);

    public string FileOf(string table) => Replacements.GetValueOrDefault(table) ?? UserPath.Resolve(Path, $"{table}.csv");

    public bool IsSameAs(NetworkSource other) => Tables.All(table => FullPathOf(table) == other.FullPathOf(table));

    private string FullPathOf(string table) => System.IO.Path.GetFullPath(FileOf(table));
}
