namespace GridMaint.Common;

internal static class Plural
{
    /// <summary>"1 run", "20,000 runs".</summary>
    public static string Of(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
