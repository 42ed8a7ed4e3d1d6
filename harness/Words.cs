namespace GridMaint;

internal static class Words
{
    /// <summary>"1 run", "20,000 runs".</summary>
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The first line of the error's root cause. The log has the rest.</summary>
    public static string Cause(Exception error) => error.GetBaseException().Message.Split('\n')[0].Trim();
}
