using System.Text;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>
/// The study as it was run, for its results folder. Each manifest that it extends is copied as a file of its own, so
/// that the copy inherits exactly as the original did.
/// </summary>
internal static class StudyCopy
{
    public const string ManifestName = "manifest.yaml";

    /// <summary>The files by their paths from the copy's folder.</summary>
    public static Dictionary<string, byte[]> Of(Manifest manifest)
    {
        var copies = new InputCopies(manifest, subfolder: "", isForStrangers: true);
        foreach (var (depth, file) in manifest.Chain.Index())
        {
            var own = (YamlMap)ManifestFile.Parse(file.Path, new ProblemList()).Root;
            own = own with { Entries = [.. own.Entries.Where(entry => !Fields.IsUsersOwn(entry))] };
            if (depth == 0)
                own = own.With([Entry(TopKeys.Name, manifest.Name)]);
            if (depth < manifest.Bases.Count)
                own = own.With([Entry(TopKeys.Extends, NameAt(depth + 1))]);

            var copy = (YamlMap)WithPortablePrograms(copies.Redirect(own));
            copies.Files[NameAt(depth)] = Encoding.UTF8.GetBytes(YamlWriter.Write(copy));
        }

        return copies.Files;
    }

    public static string NameAt(int depth) => depth == 0 ? ManifestName : $"base-{depth}.yaml";

    private static YamlEntry Entry(Key key, string text) =>
        new(new YamlScalar(default, key.Name, Span: (0, 0)), new YamlScalar(default, text, Span: null));

    private static YamlNode WithPortablePrograms(YamlNode top)
    {
        // Programs are not copied, and without its file a lone path with a space would pass for a shell's line.
        static YamlNode Listed(YamlNode command) => new YamlList(command.Where, command.AsItems());

        static YamlNode Portable(YamlNode solver) => solver
            .Changing(OutsideProgram.CommandKey, command => InputCopies.WithoutAbsolutePaths(Listed(command)))
            .Changing(OutsideProgram.ParametersKey, InputCopies.WithoutAbsolutePaths);

        return top.Changing(TopKeys.Solvers.Name, solvers => solvers.ChangingItems(Portable))
            .Changing(TopKeys.Add.Name, WithPortablePrograms);
    }
}
