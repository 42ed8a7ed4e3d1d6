using GridMaint.Input.Manifests;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Extending;

/// <summary>Follows <c>extends</c> from a manifest to the last of its bases.</summary>
internal static class ManifestChain
{
    /// <summary>The manifest itself, then its base, and so on.</summary>
    /// <param name="path">Of the manifest.</param>
    /// <param name="problems">Where its faults are listed.</param>
    /// <param name="substitute">Gives the file to read in place of each one that is named.</param>
    /// <exception cref="InputException">
    /// A file is missing or unreadable, or the files extend each other in a circle.
    /// </exception>
    public static List<ManifestFile> Load(string path, ProblemList problems, Func<string, string>? substitute = null)
    {
        ManifestFile Parse(string named) => ManifestFile.Parse(substitute?.Invoke(named) ?? named, problems);

        List<ManifestFile> chain = [Parse(path)];
        while ((chain[^1].Root as YamlMap)?.Find(TopKeys.Extends.Name) is { } extends)
            chain.Add(Parse(LocateBase(new Value(TopKeys.Extends.Name, extends, problems), chain)));
        return chain;
    }

    private static string LocateBase(Value extends, List<ManifestFile> chain)
    {
        var paths = chain.ConvertAll(manifest => manifest.File.Path);
        var path = extends.Scalar() is { } written ? ManifestFile.Locate(written, except: paths[^1]) : null;
        bool IsInChain(string next) => paths.Exists(other => AbsolutePaths.AreSame(other, next));
        if (path is not null && (IsInChain(path) || paths.Count > Limits.Bases))
        {
            var names = string.Join(" extends ", paths.Append(path).Select(Path.GetFileName));
            extends.Refuse(
                $"The manifests form a cycle, or a chain of more than {Limits.Bases}: {names}.",
                "Remove one 'extends'.");
            path = null;
        }

        if (path is null)
            extends.Problems.ThrowIfAny();
        return path!;
    }
}
