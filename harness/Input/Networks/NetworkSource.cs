using GridMaint.Input.Workbooks;

namespace GridMaint.Input.Networks;

/// <summary>Where a network's four tables are.</summary>
/// <param name="Path">The folder or workbook that holds them under their usual names.</param>
/// <param name="Replacements">Files to use instead, by the name of the table.</param>
internal sealed record NetworkSource(string Path, IReadOnlyDictionary<string, string> Replacements)
{
    public static readonly string[] Tables = ["types", "actions", "sections", "equipment"];

    public bool IsWorkbook => Workbook.IsSpreadsheet(Path) && !Directory.Exists(Path);

    public string DefaultName =>
        IsWorkbook ? Names.Clean(System.IO.Path.GetFileNameWithoutExtension(Path)) : UserPath.FolderName(Path);

    public bool IsSameAs(NetworkSource other) =>
        Tables.All(table => UserPath.AreSame(FileOf(table), other.FileOf(table)));

    private string FileOf(string table) =>
        Replacements.GetValueOrDefault(table) ?? (IsWorkbook ? Path : new NetworkFolder(Path).FilesOf(table)[0]);
}
