using System.Text;
using GridMaint.Files;
using GridMaint.Import.Tracing;
using GridMaint.Input;
using GridMaint.Input.Networks;

namespace GridMaint.Import;

/// <summary>Where an import is written: the network's four files, a manifest that studies it, and the notes.</summary>
internal sealed class ImportFolder
{
    /// <summary>Checks the folder at once, since reading a filing may take minutes.</summary>
    /// <exception cref="InputException">Something would be overwritten.</exception>
    public ImportFolder(string folder, ProblemList problems)
    {
        if (folder.Length == 0 || File.Exists(folder))
            throw new InputException(new("NETWORK_DIR"), $"{Names.Quote(folder)} is not a folder.", "Name a new one.");
        Folder = folder;
        var name = UserPath.FolderName(folder);
        Manifest = Path.Combine(folder, $"{(Names.IsFolderName(name) ? name : "study")}.yaml");
        Notes = Path.Combine(folder, "import-notes.csv");

        var tables = NetworkSource.Tables.Select(table => UserPath.Resolve(folder, $"{table}.csv"));
        if (tables.Concat([Manifest, Notes]).FirstOrDefault(Path.Exists) is { } taken)
            problems.Add(new(taken), "It already exists.", "Choose another folder; nothing was written.");
        problems.ThrowIfAny();
    }

    public string Folder { get; }

    public string Manifest { get; }

    public string Notes { get; }

    public void Write(ImportedNetwork imported)
    {
        var files = NetworkCsv.TablesOf(imported.Network)
            .ToDictionary(table => Path.Combine(Folder, table.FileName), table => Csv(table.Header, table.Rows));
        files[Notes] = Csv(["kind", "feeder", "conjunto", "subject", "count", "meaning"], imported.Notes.Select(RowOf));
        files[Manifest] = Encoding.UTF8.GetBytes(ManifestText(imported));
        NewFiles.Write(files);
    }

    /// <summary>It holds no text from the filing, so no id needs quoting.</summary>
    private static string ManifestText(ImportedNetwork imported)
    {
        var (english, portuguese) = imported.Match switch
        {
            RateMatch.Recorded =>
                (" The rates are scaled to give the recorded FEC.", " As taxas foram ajustadas ao FEC apurado."),
            RateMatch.Feeders =>
                (" Each feeder is matched to its recorded FEC.", " Cada alimentador foi ajustado ao seu FEC apurado."),
            RateMatch.None => ("", ""),
        };
        if (imported.Area.Total is var total && total.Traced < total.Customers)
        {
            var share = ImportSummary.LostShare(total);
            english += $"\n    Of the active customers, {share} could not be traced, and are left out.";
            portuguese += $"\n    Dos consumidores ativos, {share.Replace('.', ',')} não foram localizados na rede.";
        }

        return Resources.Text("bdgd.yaml")
            .Replace(" MORE_EN", english, StringComparison.Ordinal)
            .Replace(" MORE_PT", portuguese, StringComparison.Ordinal);
    }

    private static object?[] RowOf((Note Note, long Count) entry)
    {
        var (issue, subject, place) = entry.Note;
        return [issue.Key, place.Feeder, place.Conjunto, subject, entry.Count, issue.Description];
    }

    private static byte[] Csv(object?[] header, IEnumerable<object?[]> rows)
    {
        using var content = new MemoryStream();
        CsvFile.Write(content, header, rows);
        return content.ToArray();
    }
}
