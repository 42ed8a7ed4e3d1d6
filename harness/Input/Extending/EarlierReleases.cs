using GridMaint.Experiments;
using GridMaint.Input.Manifests;

namespace GridMaint.Input.Extending;

/// <summary>
/// Some shipped manifests had other runs in earlier releases, whose stores need them as they were. A folder beside the
/// manifests keeps each release's.
/// </summary>
internal static class EarlierReleases
{
    /// <summary>The newest first.</summary>
    public static readonly string[] Folders = ["v1.3", "v1.1", "v1"];

    /// <summary>The manifest as each earlier release read it, if it is or extends one that has changed since.</summary>
    public static IEnumerable<Manifest> Of(Manifest manifest, Catalogue catalogue)
    {
        var paths = manifest.Chain.Select(file => file.Path);
        var changed = Folders.Where(release => paths.Any(path => PathIn(release, path) != path));
        return changed.Select(release => TryRead(manifest.File.Path, release, catalogue)).OfType<Manifest>();
    }

    /// <summary>The name, such as v1.1/paper, of the first earlier manifest that this one is or extends.</summary>
    public static string NameIn(Manifest earlier)
    {
        var names = from file in earlier.Chain
                    let folder = Path.GetFileName(Path.GetDirectoryName(file.Path))
                    where Folders.Contains(folder)
                    select $"{folder}/{Path.GetFileNameWithoutExtension(file.Path)}";
        return names.First();
    }

    /// <summary>The path itself, unless it is a shipped manifest that was different in that release.</summary>
    private static string PathIn(string release, string path)
    {
        var name = Path.GetFileName(path);
        var earlier = Path.Combine(Path.GetDirectoryName(path) ?? "", release, name);
        var wasShipped = File.Exists(Path.Combine(Shipped.Folder, release, name));
        return wasShipped && File.Exists(earlier) ? earlier : path;
    }

    // One that needs today's base was not written for that release.
    private static Manifest? TryRead(string path, string release, Catalogue catalogue)
    {
        var problems = new ProblemList();
        Inheritance Merge() => new(ManifestChain.Load(path, problems, named => PathIn(release, named)), problems);
        return ManifestReader.TryRead(Merge, catalogue);
    }
}
