using GridMaint.Input.Tables;

namespace GridMaint.Input.Networks;

/// <summary>Finds a network's tables in a folder, under any of their names.</summary>
internal static class NetworkFolder
{
    /// <summary>The files that could be the table, its usual one first. If there are none, that one's path.</summary>
    public static List<string> FilesOf(string folder, string table)
    {
        var usual = UserPath.Resolve(folder, $"{table}.csv");
        var others = FilesIn(folder).FindAll(path => path != usual && IsFileOf(path, table));
        return File.Exists(usual) || others.Count == 0 ? [usual, .. others] : others;
    }

    public static Table? Open(string folder, TableSchema schema, ProblemList problems)
    {
        var files = FilesOf(folder, schema.Name);
        var chosen = files[0];
        if (!File.Exists(chosen) && FilesIn(folder).Find(IsLoneWorkbook) is { } workbook)
        {
            var remedy = $"If the network is {workbook}, give that path instead of its folder.";
            problems.Add(new(chosen), "There is no such file.", remedy);
            return null;
        }

        foreach (var other in files[1..])
        {
            var cause = $"This file is not read: {Path.GetFileName(chosen)} holds the {schema.Name} too.";
            if (chosen == UserPath.Resolve(folder, $"{schema.Name}.csv"))
                problems.Warn(new(other), cause, "Keep one of the two.");
            else
                problems.Add(new(other), cause, "Keep one of the two.");
        }

        return TableFile.Open(chosen, schema, problems);
    }

    private static List<string> FilesIn(string folder) =>
        UserPath.NamesIn(folder).ConvertAll(name => Path.Combine(folder, name)).FindAll(File.Exists);

    private static bool IsFileOf(string path, string table)
    {
        var ending = Names.Clean(Path.GetExtension(path)).ToLowerInvariant();
        var stem = Names.Clean(Path.GetFileNameWithoutExtension(path));
        return ending is ".csv" or ".xlsx" && Synonyms.Means(stem, table);
    }

    private static bool IsLoneWorkbook(string path) =>
        TableFile.IsWorkbook(path) && !NetworkSource.Tables.Any(table => IsFileOf(path, table));
}
