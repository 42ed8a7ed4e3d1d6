namespace GridMaint.Tests.Support;

/// <summary>Reference data that is not distributed, looked for in a folder "shared" beside the repository.</summary>
internal static class Outside
{
    public static string FindOrSkip(string path)
    {
        var found = Path.GetFullPath(Path.Combine(Repository.Root, "..", "shared", path));
        return Path.Exists(found) ? found : throw new IgnoreException($"{path} is not beside the repository.");
    }
}
