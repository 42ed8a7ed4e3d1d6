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

        var copies = new InputCopies(manifest, subfolder: $"{name}/");
        var yaml = YamlWriter.Write((YamlMap)copies.Redirect(top));
        foreach (var program in manifest.Programs)
            CopyFilesOf(program, copies.Files, problems);

        var text = $"# yaml-language-server: $schema={ManifestSchema.FileName}\n{yaml}";
        copies.Files[$"{name}.yaml"] = Encoding.UTF8.GetBytes(text);
        return (copies.Files, manifest);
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
            else if (!UserPath.AreSame(place, file.Path))
            {
                files[place] = File.ReadAllBytes(file.Path);
            }
        }
    }
}
