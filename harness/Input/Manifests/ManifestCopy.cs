using System.Text;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>A manifest that stands alone, and every file that it needs, by their paths from its folder.</summary>
internal sealed class ManifestCopy
{
    private readonly string name;
    private readonly Manifest manifest;
    private readonly ProblemList problems;
    private readonly Dictionary<string, string> placeOf = [];
    private readonly Dictionary<string, byte[]> files = [];

    private ManifestCopy(string name, Manifest manifest, ProblemList problems)
    {
        this.name = name;
        this.manifest = manifest;
        this.problems = problems;
    }

    public static Dictionary<string, byte[]> Of(string original, string name, Catalogue catalogue, ProblemList problems)
    {
        var merged = ManifestReader.Merge(original, problems);
        var copy = new ManifestCopy(name, ManifestReader.Read(merged, catalogue, problems), problems);
        var top = OutdatedParts.RemoveFrom((YamlMap)merged.Root, copy.manifest, merged).Without(TopKeys.Name.Name);
        var moved = top.Changing(TopKeys.Grids.Name, grids => grids.ChangingItems(copy.MoveNetworks))
            .Changing(TopKeys.Published.Name, path => copy.Move((YamlScalar)path, "published"));
        copy.CopyPrograms();

        var text = $"# yaml-language-server: $schema={ManifestSchema.FileName}\n{YamlWriter.Write(moved)}";
        copy.files[$"{name}.yaml"] = Encoding.UTF8.GetBytes(text);
        return copy.files;
    }

    private static bool IsInside(string folder, string path) =>
        !Path.GetRelativePath(folder, path).StartsWith("..", StringComparison.Ordinal);

    private YamlNode MoveNetworks(YamlNode grid) =>
        ((YamlMap)grid).Changing(GridKeys.OfGrid.Network.Name, networks => networks.ChangingItems(MoveNetwork));

    private YamlNode MoveNetwork(YamlNode network)
    {
        if (network is not YamlMap map)
            return Move((YamlScalar)network, "networks");
        foreach (var key in NetworkEntries.Replacements.Append(NetworkEntries.Folder))
            map = map.Changing(key.Name, path => Move((YamlScalar)path, "networks"));
        return map;
    }

    /// <summary>A network keeps the last part of its path, because that is its name and goes into its seeds.</summary>
    private YamlScalar Move(YamlScalar written, string area)
    {
        var text = new TextValue("path", written.Text, written.Where, problems);
        var source = Path.GetFullPath(Path.Exists(text.Path()) ? text.Path()! : NetworkReader.Locate(text)!);
        source = Path.TrimEndingDirectorySeparator(source);
        if (!placeOf.TryGetValue(source, out var place))
        {
            var isTaken = placeOf.Values.Contains($"{area}/{name}/{Path.GetFileName(source)}", Names.Comparer);
            place = $"{area}/{name}/{(isTaken ? $"{placeOf.Count}/" : "")}{Path.GetFileName(source)}";
            placeOf[source] = place;
            CopyContent(source, place);
        }

        return written with { Text = place, Span = null };
    }

    private void CopyContent(string source, string place)
    {
        if (File.Exists(source))
        {
            files[place] = File.ReadAllBytes(source);
            return;
        }

        var used = manifest.Networks.SelectMany(network => network.Files).Select(file => Path.GetFullPath(file.Path));
        foreach (var file in used.Where(file => Path.GetDirectoryName(file) == source))
            files[$"{place}/{Path.GetFileName(file)}"] = File.ReadAllBytes(file);
    }

    // A command is kept word for word, so its files keep their places beside the manifest.
    private void CopyPrograms()
    {
        foreach (var program in manifest.Solvers.Select(solver => solver.Program).OfType<OutsideProgram>())
        {
            foreach (var file in program.Files.Where(file => !program.Command.Contains(file.Path)))
            {
                var place = Path.GetRelativePath(program.Folder, file.Path);
                if (!IsInside(program.Folder, file.Path))
                    problems.Warn(
                        new(program.WrittenAt),
                        $"{place} is outside the manifest's folder, so it is not copied.",
                        "Correct its path in the copy.");
                else if (!UserPath.AreSame(place, file.Path))
                    files[place] = File.ReadAllBytes(file.Path);
            }
        }
    }
}
