namespace GridMaint.Input.Manifests;

internal static class Combinations
{
    /// <summary>Every way to take one item of each list, with the last list changing fastest.</summary>
    public static IEnumerable<T[]> Of<T>(IEnumerable<IReadOnlyList<T>> lists)
    {
        IEnumerable<T[]> combinations = [[]];
        foreach (var list in lists)
            combinations = combinations.SelectMany(_ => list, (earlier, item) => (T[])[.. earlier, item]);
        return combinations;
    }

    /// <summary>
    /// An empty list is an error already reported. It counts as one, so that the others still meet their limit.
    /// </summary>
    public static double Count(IEnumerable<int> sizes) =>
        sizes.Aggregate(1.0, (count, size) => count * Math.Max(1, size));
}
