namespace GridMaint.Files;

/// <summary>Lets processes write to a folder in turn. The system frees the lock of one that is killed.</summary>
internal static class FolderLock
{
    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(100);

    /// <summary>Null if the folder cannot be written, which the first real write will report.</summary>
    public static IDisposable? Take(string folder, Action onWait, CancellationToken cancellation)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                Directory.CreateDirectory(folder);
                return BusyFile.Retry(() => Open(Path.Combine(folder, ".reporting")));
            }
            catch (IOException error) when (BusyFile.IsLocked(error))
            {
                if (tries == 1)
                    onWait();
                Task.Delay(BetweenTries, cancellation).GetAwaiter().GetResult();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                return null;
            }
        }
    }

    private static FileStream Open(string path) =>
        new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);
}
