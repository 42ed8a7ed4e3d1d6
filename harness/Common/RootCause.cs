namespace GridMaint.Common;

internal static class RootCause
{
    /// <summary>The first line of the innermost error.</summary>
    public static string Of(Exception error) => error.GetBaseException().Message.Split('\n')[0].Trim();

    /// <summary>Whether it lies in the machine or its files. Any other is a bug.</summary>
    public static bool IsExpected(Exception error) =>
        error is IOException or UnauthorizedAccessException or PlatformNotSupportedException
        || (error.InnerException is { } inner && IsExpected(inner));
}
