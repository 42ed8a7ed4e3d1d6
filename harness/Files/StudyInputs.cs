namespace GridMaint.Files;

/// <summary>The files that a study reads, known by where they really are, whatever link leads to them.</summary>
/// <param name="manifests">Its own, and those that it extends.</param>
/// <param name="others">Its tables, its font and its programs' files.</param>
internal sealed class StudyInputs(IReadOnlyList<string> manifests, IEnumerable<string> others)
{
    // On Windows and macOS, letter case does not tell files apart.
    private readonly HashSet<string> places =
        manifests.Concat(others).Select(PlaceOf).ToHashSet(StringComparer.OrdinalIgnoreCase);

    public bool Contains(string path) => places.Contains(PlaceOf(path));

    /// <summary>By their paths from a folder, with forward slashes.</summary>
    public IEnumerable<string> ManifestsFrom(string folder) =>
        manifests.Select(path => Path.GetRelativePath(PlaceOf(folder), PlaceOf(path)).Replace('\\', '/'));

    private static string PlaceOf(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;
        var place = new FileInfo(Path.Combine(PlaceOf(folder), Path.GetFileName(full)));
        var target = place.LinkTarget is null ? null : place.ResolveLinkTarget(returnFinalTarget: true);
        return target is null ? place.FullName : PlaceOf(target.FullName);
    }
}
