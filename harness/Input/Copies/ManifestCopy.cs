using System.Text;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Extending;
using GridMaint.Input.Manifests;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Copies;

/// <summary>A manifest to edit, with all that it inherits spelt out, and every file that it needs.</summary>
internal static class ManifestCopy
{
    /// <summary>The files by their paths from the current folder, and the manifest that they copy.</summary>
    public static (Dictionary<string, byte[]> Files, Manifest Original) Of(
        string original, string name, Catalogue catalogue, ProblemList problems)
    {
        var merged = ManifestReader.Merge(original, problems);
        var manifest = ManifestReader.Read(merged, catalogue, problems);
        var current = new References(manifest.Solvers, manifest.Scenarios, AreComplete: true);
        var outdated = new OutdatedParts(merged, current, problems);
        var top = outdated.RemoveFrom((YamlMap)merged.Root, manifest.Published).Without(TopKeys.Name.Name);

        top = (YamlMap)top.Changing(TopKeys.Figures.Name, figures => WithCustomAsRead(figures, manifest));

        var copies = new InputCopies(manifest, subfolder: $"{name}/");
        var yaml = YamlWriter.Write((YamlMap)copies.Redirect(top));
        foreach (var program in manifest.Programs)
            CopyFilesOf(program, copies.Files, problems);

        var text = $"# yaml-language-server: $schema={ManifestSchema.FileName}\n{yaml}";
        copies.Files[$"{name}.yaml"] = Encoding.UTF8.GetBytes(text);
        return (copies.Files, manifest);
    }

    // In the copy, the inherited figures and titles that were left out would be its own.
    private static YamlNode WithCustomAsRead(YamlNode figures, Manifest manifest)
    {
        IEnumerable<YamlNode> AsRead(YamlMap written) =>
            from figure in manifest.Figures.Custom
            where figure.Boxplot.Name == (written.Find(BoxplotReader.Name.Name) as YamlScalar)?.Text
            select figure.Boxplot.PanelTitles is null ? written.Without(BoxplotReader.PanelTitles.Name) : written;

        return figures.Changing(
            FigureReader.Custom.Name,
            custom => new YamlList(custom.Where, [.. custom.AsItems().OfType<YamlMap>().SelectMany(AsRead)]));
    }

    // A command is kept word for word, so its files keep their places beside the manifest.
    private static void CopyFilesOf(OutsideProgram program, Dictionary<string, byte[]> files, ProblemList problems)
    {
        foreach (var file in program.Files.Where(file => !program.Command.Contains(file.Path)))
        {
            var place = Path.GetRelativePath(program.Folder, file.Path);
            if (place.StartsWith("..", StringComparison.Ordinal))
            {
                var cause = $"{place} is outside the manifest's folder, so it is not copied.";
                problems.Warn(new(program.WrittenAt), cause, "Correct its path in the copy.");
            }
            else if (!AbsolutePaths.AreSame(place, file.Path))
            {
                files[place] = File.ReadAllBytes(file.Path);
            }
        }
    }
}
