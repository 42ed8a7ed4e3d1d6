using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Copies the files that a manifest reads, and points its keys at the copies.</summary>
/// <param name="manifest">Says which files are used.</param>
/// <param name="subfolder">Goes after networks/, published/ and fonts/, with its own slash.</param>
internal sealed class InputCopies(Manifest manifest, string subfolder)
{
    private readonly ILookup<string?, string> usedByFolder = manifest.DataFiles.Select(file => file.Path)
        .Concat(manifest.Figures.Font?.File is { } font ? [font] : [])
        .Select(Path.GetFullPath)
        .Distinct()
        .ToLookup(Path.GetDirectoryName);

    private readonly Dictionary<string, string> placeOf = [];

    /// <summary>By their paths from the copied manifest's folder.</summary>
    public Dictionary<string, byte[]> Files { get; } = [];

    /// <summary>A key that a later manifest has replaced was never checked, so any value may have any shape.</summary>
    public YamlNode Redirect(YamlNode top) => top
        .Changing(TopKeys.Grids.Name, grids => grids.ChangingItems(MoveNetworks))
        .Changing(TopKeys.Published.Name, path => Move(path, "published"))
        .Changing(TopKeys.Figures.Name, figures => figures.Changing(FigureReader.Font.Name, MoveFont))
        .Changing(TopKeys.Add.Name, Redirect);

    private YamlNode MoveFont(YamlNode font) => font.ChangingItems(path => Move(path, "fonts"));

    private YamlNode MoveNetworks(YamlNode grid) =>
        grid.Changing(GridKeys.OfGrid.Network.Name, networks => networks.ChangingItems(MoveNetwork));

    private YamlNode MoveNetwork(YamlNode network)
    {
        foreach (var key in (Key[])[.. NetworkEntries.Replacements, NetworkEntries.Folder, GeneratedNetworks.Like])
            network = network.Changing(key.Name, path => Move(path, "networks"));
        return Move(network, "networks");
    }

    /// <summary>A network keeps the last part of its path, because that is its name and goes into its seeds.</summary>
    private YamlNode Move(YamlNode path, string area)
    {
        if (path is not YamlScalar { Text.Length: > 0 } written || Locate(written) is not { } source)
            return path;

        var isFile = usedByFolder[Path.GetDirectoryName(source)].Contains(source);
        if (!isFile && !usedByFolder.Contains(source))
            return path;

        if (!placeOf.TryGetValue(source, out var place))
            placeOf[source] = place = NewPlace($"{area}/{subfolder}", Path.GetFileName(source));
        foreach (var file in isFile ? [source] : usedByFolder[source])
            Copy(file, isFile ? place : $"{place}/{Path.GetFileName(file)}");
        return written with { Text = place, Span = null };
    }

    private static string? Locate(YamlScalar written)
    {
        var text = new TextValue("path", written.Text, written.Where, new ProblemList());
        var found = File.Exists(text.Path()) ? text.Path() : NetworkReader.Locate(text);
        return found is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(found));
    }

    private string NewPlace(string folder, string name) =>
        placeOf.Values.Contains(folder + name, Names.Comparer) ? $"{folder}{placeOf.Count}/{name}" : folder + name;

    private void Copy(string file, string place)
    {
        if (!Files.ContainsKey(place))
            Files[place] = File.ReadAllBytes(file);
    }
}
