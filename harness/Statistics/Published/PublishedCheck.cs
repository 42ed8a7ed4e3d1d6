namespace GridMaint.Statistics.Published;

/// <summary>What <c>run --check</c> demands.</summary>
internal static class PublishedCheck
{
    /// <summary>Empty if the check passes.</summary>
    public static IEnumerable<string> Failures(ExperimentSummary summary)
    {
        var higher = summary.HigherThanPublished.Count();
        if (higher > 0)
            yield return $"{higher} of {Plural.Of(summary.Comparisons.Count, "cost")} came out higher than published.";

        var misspelt = summary.Manifest.Published?.Unmatched.Where(row => row.LikelyMeant is not null).ToList() ?? [];
        if (misspelt.Count > 0)
        {
            var first = $"line {misspelt[0].Line} probably means '{misspelt[0].LikelyMeant}'";
            var rows = Plural.Of(misspelt.Count, "published row");
            yield return $"a misspelt name keeps {rows} from being compared; {first}.";
        }
    }
}
