using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input.Manifests;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Tables;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Copies;

/// <summary>Copies the files that a manifest reads, and points its keys at the copies.</summary>
/// <param name="manifest">Says which files are used.</param>
/// <param name="subfolder">Goes after networks/, published/ and fonts/, with its own slash.</param>
/// <param name="isForStrangers">Whether to leave out absolute paths, and all of a workbook but its tables.</param>
internal sealed class InputCopies(Manifest manifest, string subfolder, bool isForStrangers = false)
{
    private readonly ILookup<string?, string> usedByFolder = StudyInput.AllOf(manifest)
        .Where(input => input.Role is InputRole.Table or InputRole.Font)
        .Select(input => Path.GetFullPath(input.Path))
        .Distinct()
        .ToLookup(Path.GetDirectoryName);

    private readonly Dictionary<string, string> placeOf = [];
    private readonly Dictionary<string, List<string>> tablesByPlace = [];

    /// <summary>By their paths from the copied manifest's folder.</summary>
    public Dictionary<string, byte[]> Files { get; } = [];

    /// <summary>A key that a later manifest has replaced was never checked, so any value may have any shape.</summary>
    public YamlNode Redirect(YamlNode top) => top
        .Changing(TopKeys.Grids.Name, grids => grids.ChangingItems(MoveNetworks))
        .Changing(TopKeys.Published.Name, path => Move(path, "published", [TopKeys.Published.Name]))
        .Changing(TopKeys.Figures.Name, MoveFonts)
        .Changing(TopKeys.Add.Name, Redirect);

    private YamlNode MoveFonts(YamlNode figures) => figures
        .Changing(FigureReader.Font.Name, font => font.ChangingItems(path => Move(path, "fonts", tables: [])))
        .Changing(FigureReader.Custom.Name, custom => custom.ChangingItems(MoveFonts));

    private YamlNode MoveNetworks(YamlNode grid) =>
        grid.Changing(GridKeys.OfGrid.Network.Name, networks => networks.ChangingItems(MoveNetwork));

    private YamlNode MoveNetwork(YamlNode network)
    {
        var ownTables = NetworkSource.Tables.Where(table => (network as YamlMap)?.Find(table) is null).ToList();
        YamlNode MoveWhole(YamlNode path) => Move(path, "networks", ownTables);

        foreach (var table in NetworkSource.Tables)
            network = network.Changing(table, path => Move(path, "networks", [table]));
        network = network.Changing(NetworkEntries.Folder.Name, MoveWhole);
        return MoveWhole(network.Changing(GeneratedNetworks.Like.Name, MoveWhole));
    }

    /// <summary>A network keeps the last part of its path, because that is its name and goes into its seeds.</summary>
    private YamlNode Move(YamlNode path, string area, List<string> tables)
    {
        if (path is not YamlScalar { Text.Length: > 0 } written)
            return path;
        var isPrivate = isForStrangers && AbsolutePaths.AreIn(written.Text);
        var unused = isPrivate ? written with { Text = AbsolutePaths.Shorten(written.Text), Span = null } : written;
        if (Locate(written) is not { } source)
            return unused;

        var isFile = usedByFolder[Path.GetDirectoryName(source)].Contains(source);
        if (!isFile && !usedByFolder.Contains(source))
            return unused;

        if (!placeOf.TryGetValue(source, out var place))
            placeOf[source] = place = NewPlace($"{area}/{subfolder}", source);
        if (isFile)
            Copy(source, place, tables);
        foreach (var file in usedByFolder[source])
            Copy(file, $"{place}/{Path.GetFileName(file)}", TablesIn(file));
        return written with { Text = place, Span = null };
    }

    private static IEnumerable<string> TablesIn(string fileInFolder) => NetworkSource.Tables.Where(table =>
        AbsolutePaths.AreSame(NetworkFolder.FilesOf(Path.GetDirectoryName(fileInFolder)!, table)[0], fileInFolder));

    private static string? Locate(YamlScalar written)
    {
        var text = new TextValue("path", written.Text, written.Where, new ProblemList());
        var found = File.Exists(text.Path()) ? text.Path() : NetworkReader.Locate(text);
        return found is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(found));
    }

    private string NewPlace(string folder, string source)
    {
        var name = Path.GetFileName(source);
        var numbered = Enumerable.InfiniteSequence(placeOf.Count, step: 1).Select(number => $"{folder}{number}/{name}");
        return numbered.Prepend(folder + name).First(place => IsFree(place, source));
    }

    /// <summary>A study may read from its own earlier copy, and no other file may then take that place.</summary>
    private bool IsFree(string place, string source)
    {
        var inStudy = $"/{OutputFolders.StudyName}/{place}/";
        bool IsThere(string path) => $"{path}/".Replace('\\', '/').Contains(inStudy, StringComparison.Ordinal);

        var holdsOtherInput = !IsThere(source) && usedByFolder.SelectMany(files => files).Any(IsThere);
        return !holdsOtherInput && !placeOf.Values.Contains(place, Names.Comparer);
    }

    /// <summary>A workbook is copied again if another grid takes further tables from it.</summary>
    private void Copy(string file, string place, IEnumerable<string> tables)
    {
        var earlier = tablesByPlace.GetValueOrDefault(place);
        var all = tablesByPlace[place] = [.. tables.Union(earlier ?? [])];
        if (all.Count == earlier?.Count)
            return;

        // Some programs export plain text under a workbook's name.
        var content = new FileBytes(file, File.ReadAllBytes(file));
        var isWorkbook = TableFile.IsWorkbook(file) && content.Bytes.AsSpan().StartsWith("PK"u8);
        Files[place] = isForStrangers && isWorkbook ? WorkbookCopy.Of(content, all) : content.Bytes;
    }
}
