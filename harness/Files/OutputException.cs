namespace GridMaint.Files;

/// <summary>An output could not be written. The message says which, why and what to do.</summary>
internal sealed class OutputException(string path, Exception cause) : Exception(Describe(path, cause), cause)
{
    private const string Remedy =
        "Close it in other programs, check its permissions and the free space, and run again.";

    private static string Describe(string path, Exception cause) =>
        $"Cannot write {path}: {cause.Message.TrimEnd('.')}. Any earlier version is untouched. {Remedy}";
}
