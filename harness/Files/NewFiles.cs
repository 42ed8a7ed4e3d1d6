namespace GridMaint.Files;

/// <summary>Writes files that must not exist yet: all of them, or none.</summary>
internal static class NewFiles
{
    public static void Write(IReadOnlyDictionary<string, byte[]> contentByPath)
    {
        var written = new List<string>();
        foreach (var (path, content) in contentByPath)
        {
            try
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
                using var file = new FileStream(path, FileMode.CreateNew);
                written.Add(path);
                file.Write(content);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                written.ForEach(earlier => AtomicFile.TryDelete(earlier));
                throw new OutputException(path, error);
            }
        }
    }
}
