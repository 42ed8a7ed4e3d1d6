using GridMaint.Input.Tables;
using GridMaint.Input.Workbooks;

namespace GridMaint.Input.Networks;

/// <summary>Where a network's four tables are.</summary>
/// <param name="Path">The folder or workbook that holds them under their usual names.</param>
/// <param name="Replacements">Files to use instead, by the name of the table.</param>
internal sealed record NetworkSource(string Path, IReadOnlyDictionary<string, string> Replacements)
{
    public static readonly string[] Tables = ["types", "actions", "sections", "equipment"];

    public bool IsWorkbook => TableFile.IsWorkbook(Path) && !Directory.Exists(Path);

    public string DefaultName =>
        IsWorkbook ? Names.Clean(System.IO.Path.GetFileNameWithoutExtension(Path)) : UserPath.FolderName(Path);

    public bool IsSameAs(NetworkSource other) =>
        Tables.All(table => AbsolutePaths.AreSame(FileOf(table), other.FileOf(table)));

    /// <summary>A table for each schema. One that could not be opened is null, and has been reported.</summary>
    public Table?[] Open(TableSchema[] schemas, ProblemList problems)
    {
        var content = IsWorkbook ? FileBytes.Read(Path, Limits.TableBytes, problems) : null;
        var workbook = content is null ? null : Workbook.Open(content, problems);
        var tables = Array.ConvertAll(schemas, schema =>
        {
            if (Replacements.TryGetValue(schema.Name, out var replacement))
                return TableFile.Open(replacement, schema, problems);
            if (IsWorkbook)
                return workbook?.Take(schema.Name) is { } sheet ? Table.Open([sheet], schema, problems) : null;
            return NetworkFolder.Open(Path, schema, problems);
        });
        workbook?.WarnOfUnreadSheets(Replacements.Keys);
        return tables;
    }

    private string FileOf(string table) =>
        Replacements.GetValueOrDefault(table) ?? (IsWorkbook ? Path : NetworkFolder.FilesOf(Path, table)[0]);
}
