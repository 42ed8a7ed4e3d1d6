namespace GridMaint.Files;

/// <summary>The files that a study reads, known by where they really are, whatever link leads to them.</summary>
/// <param name="manifests">Its own, and those that it extends.</param>
/// <param name="others">Its tables, its font and its programs' files.</param>
internal sealed class StudyInputs(IReadOnlyList<string> manifests, IEnumerable<string> others)
{
    // On Windows and macOS, letter case does not tell files apart.
    private readonly HashSet<string> places =
        manifests.Concat(others).Select(path => PlaceOf(path)).ToHashSet(StringComparer.OrdinalIgnoreCase);

    public bool Contains(string path) => places.Contains(PlaceOf(path));

    /// <summary>By their paths from a folder, with forward slashes.</summary>
    public IEnumerable<string> ManifestsFrom(string folder) =>
        manifests.Select(path => Path.GetRelativePath(PlaceOf(folder), PlaceOf(path)).Replace('\\', '/'));

    /// <summary>Follows each link once, since a Windows volume mounted as a folder may lead to itself.</summary>
    /// <param name="path">Of a file or a folder, which need not exist.</param>
    /// <param name="targetOf">Gives null for what is no link.</param>
    /// <param name="followed">The links that led here.</param>
    public static string PlaceOf(string path, Func<string, string?> targetOf, params string[] followed)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;

        var place = Path.Combine(PlaceOf(folder, targetOf, followed), Path.GetFileName(full));
        var target = followed.Contains(place) ? null : targetOf(place);
        return target is null ? place : PlaceOf(target, targetOf, [.. followed, place]);
    }

    private static string PlaceOf(string path) => PlaceOf(path, TargetOf);

    private static string? TargetOf(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(true)?.FullName : null;
}
