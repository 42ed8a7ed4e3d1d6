namespace GridMaint.Running;

/// <summary>Locks that the operating system releases when their process dies, however it dies.</summary>
internal static class FileLocks
{
    /// <summary>Waits until no other process holds the lock.</summary>
    public static IDisposable Acquire(string path, Action onWait, CancellationToken cancellation)
    {
        for (var attempt = 0; ; attempt++)
        {
            if (TryOpen(path, FileMode.OpenOrCreate) is { } held)
                return held;
            if (attempt == 0)
                onWait();
            Task.Delay(100, cancellation).GetAwaiter().GetResult();
        }
    }

    /// <summary>A marker that disappears when its run ends in good order. Says whether an earlier run left one behind.</summary>
    public static Marker MarkRunning(string folder, out bool earlierRunDied)
    {
        var marker = TryOpen(Path.Combine(folder, $".running-{Guid.NewGuid():N}"), FileMode.CreateNew)!;
        earlierRunDied = false;
        foreach (var other in new DirectoryInfo(folder).GetFiles(".running-*"))
        {
            // A marker this young may be between its creation and its lock.
            if (other.FullName == marker.Name || DateTime.UtcNow - other.LastWriteTimeUtc < TimeSpan.FromMilliseconds(100))
                continue;
            using var orphan = TryOpen(other.FullName, FileMode.Open, FileOptions.DeleteOnClose);
            earlierRunDied |= orphan is not null;
        }

        return new Marker(marker);
    }

    private static FileStream? TryOpen(string path, FileMode mode, FileOptions options = FileOptions.None)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            return new FileStream(path, mode, FileAccess.ReadWrite, FileShare.None, bufferSize: 0, options);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The codes of a lock held elsewhere, on Linux, macOS and Windows.
            return mode == FileMode.Open || (mode == FileMode.OpenOrCreate && (error.HResult & 0xFFFF) is 11 or 35 or 32) ? null : throw new OutputException(path, error);
        }
    }

    // Not DeleteOnClose, with which Windows would remove a killed run's marker too.
    internal sealed class Marker(FileStream file) : IDisposable
    {
        /// <summary>Set it to leave the marker behind for the next run to find.</summary>
        public bool EndedBadly { get; set; }

        public void Dispose()
        {
            file.Dispose();
            if (!EndedBadly)
                AtomicFile.TryDelete(file.Name);
        }
    }
}
