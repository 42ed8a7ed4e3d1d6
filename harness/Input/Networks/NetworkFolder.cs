using GridMaint.Input.Tables;
using GridMaint.Input.Workbooks;

namespace GridMaint.Input.Networks;

/// <summary>Finds a network's tables in a folder, under any of their names.</summary>
internal sealed class NetworkFolder(string folder)
{
    private readonly List<string> names = UserPath.NamesIn(folder);

    /// <summary>The files that could be the table, its usual one first. If there are none, that one's path.</summary>
    public List<string> FilesOf(string table)
    {
        var usual = UsualFileOf(table);
        var others = names.FindAll(name => !IsUsual(name) && IsFileOf(name, table))
            .ConvertAll(name => Path.Combine(folder, name));
        others.RemoveAll(other => other == usual || !File.Exists(other));
        return File.Exists(usual) || others.Count == 0 ? [usual, .. others] : others;
    }

    public Table? Open(TableSchema schema, ProblemList problems)
    {
        var files = FilesOf(schema.Name);
        var isPlain = files is [var only] && File.Exists(only);
        return isPlain ? TableFile.Open(files[0], schema, problems) : OpenAmong(files, schema, problems);
    }

    private Table? OpenAmong(List<string> files, TableSchema schema, ProblemList problems)
    {
        var chosen = files[0];
        if (!File.Exists(chosen) && names.Find(IsLoneWorkbook) is { } workbook)
        {
            var remedy = $"If the network is {Path.Combine(folder, workbook)}, name that and not its folder.";
            problems.Add(new(chosen), "There is no such file.", remedy);
            return null;
        }

        foreach (var other in files[1..])
        {
            var cause = $"This file is not read: {Path.GetFileName(chosen)} is also named for the {schema.Name}.";
            if (chosen == UsualFileOf(schema.Name))
                problems.Warn(new(other), cause, "Keep one of the two.");
            else
                problems.Add(new(other), cause, "Keep one of the two.");
        }

        return TableFile.Open(chosen, schema, problems);
    }

    private static bool IsUsual(string name) =>
        name is "types.csv" or "actions.csv" or "sections.csv" or "equipment.csv";

    private static bool IsFileOf(string name, string table)
    {
        var ending = Names.Clean(Path.GetExtension(name)).ToLowerInvariant();
        var stem = Names.Clean(Path.GetFileNameWithoutExtension(name));
        return ending is ".csv" or ".xlsx" && Synonyms.Means(stem, table);
    }

    private static bool IsLoneWorkbook(string name) =>
        Workbook.IsSpreadsheet(name) && !NetworkSource.Tables.Any(table => IsFileOf(name, table));

    private string UsualFileOf(string table) => UserPath.Resolve(folder, $"{table}.csv");
}
