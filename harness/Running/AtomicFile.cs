namespace GridMaint.Running;

/// <summary>An output could not be written. The message says which, why and what to do.</summary>
internal sealed class OutputException(string path, Exception cause) : Exception(
    $"Cannot write {path}: {cause.Message.TrimEnd('.')}. Any earlier version is untouched. Close it in other programs, check its permissions and the free space, and run again.",
    cause);

/// <summary>Writes beside the target and then renames, so that a reader finds the old file or the new one, never a part.</summary>
internal static class AtomicFile
{
    private const string Ending = ".gridmaint-tmp";

    // Older than this, a temporary file cannot belong to a live writer.
    private static readonly TimeSpan Abandoned = TimeSpan.FromMinutes(10);

    public static void Write(string path, Action<Stream> write)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        var temporary = Path.Combine(folder, $".{Guid.NewGuid():N}{Ending}");
        try
        {
            // Outside Windows a rename would replace a read-only file without complaint.
            if (new FileInfo(path) is { Exists: true } old && (OperatingSystem.IsWindows() ? old.IsReadOnly : !old.UnixFileMode.HasFlag(UnixFileMode.UserWrite)))
                throw new UnauthorizedAccessException("it is read-only");
            Directory.CreateDirectory(folder);
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None))
                write(stream);
            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception error)
        {
            TryDelete(temporary);
            if (error is IOException or UnauthorizedAccessException)
                throw new OutputException(path, new IOException(error.Message.Replace($" : '{temporary}'", "", StringComparison.Ordinal).Replace(temporary, path, StringComparison.Ordinal), error));
            throw;
        }
    }

    /// <summary>Removes what writers that were killed left in a folder.</summary>
    public static void Sweep(string folder)
    {
        var everything = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (var path in Directory.Exists(folder) ? Directory.EnumerateFiles(folder, $"*{Ending}", everything) : [])
        {
            if (DateTime.UtcNow - File.GetLastWriteTimeUtc(path) > Abandoned)
                TryDelete(path);
        }
    }

    /// <summary>For files that do no harm if they stay.</summary>
    public static bool TryDelete(string path)
    {
        try
        {
            File.Delete(path);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error is DirectoryNotFoundException;
        }
    }
}
