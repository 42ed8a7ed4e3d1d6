using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>One manifest file, parsed but not yet checked.</summary>
internal sealed record ManifestFile(InputFile File, YamlNode Root)
{
    /// <summary>
    /// Finds a manifest by its path, with or without the ending, or else among those that ship with the tool.
    /// </summary>
    /// <param name="written">The path or name, from a command or from <c>extends</c>.</param>
    /// <param name="except">A file that is not meant: one called paper.yaml may extend the shipped paper.</param>
    public static string? Locate(TextValue written, string? except = null)
    {
        if (written.WrittenPath() is not { } name)
            return null;
        var shipped = Shipped.Manifest(name);
        var places = new[] { name, $"{name}.yaml" }.Select(spelling => UserPath.Resolve(written.Folder(), spelling));
        var local = places.FirstOrDefault(System.IO.File.Exists);
        if (local is null || (shipped is not null && except is not null && AbsolutePaths.AreSame(local, except)))
            return shipped ?? RefuseMissing(written);

        if (shipped is not null && !HaveSameBytes(local, shipped))
        {
            written.Problems.Warn(
                new(local),
                $"This file is used, and hides the shipped manifest '{name}'.",
                "Rename it to use that one.");
        }

        return local;
    }

    /// <exception cref="InputException">The file cannot be read, is not YAML, or is of a newer format.</exception>
    public static ManifestFile Parse(string path, ProblemList problems)
    {
        var file = TextFile.Read(path, Limits.ManifestBytes, problems);
        if (file is null)
            problems.ThrowIfAny();
        var root = YamlParser.Parse(file!, problems);
        RefuseNewerVersion(root);
        return new ManifestFile(file!.AsInput(), root);
    }

    private static bool HaveSameBytes(string path, string other) =>
        new FileInfo(path).Length == new FileInfo(other).Length
        && System.IO.File.ReadAllBytes(path).SequenceEqual(System.IO.File.ReadAllBytes(other));

    private static string? RefuseMissing(TextValue written)
    {
        var folder = Path.Combine(written.Folder(), ".");
        var beside = new DirectoryInfo(folder).GetFiles("*.yaml", new EnumerationOptions());
        var spellings = beside.SelectMany(file => new[] { file.Name, Path.GetFileNameWithoutExtension(file.Name) });
        var known = spellings.Concat(Shipped.ManifestNames);
        var nearest = Names.Nearest(written.Text, known, maxEdits: 2)
            ?? Names.Nearest(Path.GetFileNameWithoutExtension(written.Text), Shipped.ManifestNames, maxEdits: 2);
        var remedy = nearest is null
            ? $"Check the path, or name one that ships with the tool: {string.Join(", ", Shipped.ManifestNames)}."
            : $"Did you mean {Names.Quote(nearest)}?";
        written.Refuse($"There is no such file or shipped manifest as {Names.Quote(written.Text)}.", remedy);
        return null;
    }

    // Checked first and alone, because a newer format's keys would all be reported as mistakes.
    private static void RefuseNewerVersion(YamlNode root)
    {
        if ((root as YamlMap)?.Find(TopKeys.Version.Name) is not YamlScalar version)
            return;
        if (NumberText.Parse(version.Text) > Manifest.Version)
        {
            var cause = $"The manifest is version {version.Text}, and this GridMaint reads up to {Manifest.Version}.";
            throw new InputException(version.Where, cause, "Update GridMaint.");
        }
    }
}
