using System.Collections.Concurrent;

namespace GridMaint.Files;

/// <summary>
/// Writes beside the target and then renames, so that a reader finds the old file or the new one, never a part.
/// </summary>
internal static class AtomicFile
{
    private const string Ending = ".gridmaint-tmp";

    // Older than this, a temporary file cannot belong to a live writer.
    private static readonly TimeSpan Abandoned = TimeSpan.FromMinutes(10);

    private static readonly ConcurrentDictionary<string, bool> SweptFolders = new();

    /// <summary>For a file that a later run removes if it is left behind.</summary>
    public static string NewTemporaryName() => $".{Guid.NewGuid():N}{Ending}";

    /// <param name="path">The target.</param>
    /// <param name="write">Writes the content.</param>
    /// <param name="mayReplace">Given the finished temporary file, says whether it takes the target's place.</param>
    public static void Write(string path, Action<Stream> write, Predicate<string>? mayReplace = null)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        var temporary = Path.Combine(folder, NewTemporaryName());
        try
        {
            if (IsReadOnly(path))
                throw new UnauthorizedAccessException("it is read-only");
            Directory.CreateDirectory(folder);
            if (SweptFolders.TryAdd(folder, true))
                Sweep(folder, withSubfolders: false);
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None))
                write(stream);
            if (mayReplace?.Invoke(temporary) == false)
                TryDelete(temporary);
            else
                BusyFile.Retry(() => File.Move(temporary, path, overwrite: true));
        }
        catch (Exception error)
        {
            TryDelete(temporary);
            if (error is not (IOException or UnauthorizedAccessException))
                throw;
            throw new OutputException(path, new IOException(Rename(error.Message, temporary, path), error));
        }
    }

    /// <summary>Removes what writers that were killed left in a folder.</summary>
    public static void Sweep(string folder, bool withSubfolders = true)
    {
        if (!Directory.Exists(folder))
            return;
        var everything = new EnumerationOptions
        {
            RecurseSubdirectories = withSubfolders,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var path in Directory.EnumerateFiles(folder, $"*{Ending}", everything))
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

    // Outside Windows a rename would replace a read-only file without complaint.
    private static bool IsReadOnly(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            return false;
        return OperatingSystem.IsWindows() ? file.IsReadOnly : !file.UnixFileMode.HasFlag(UnixFileMode.UserWrite);
    }

    // The user has never heard of the temporary file.
    private static string Rename(string message, string temporary, string path) => message
        .Replace($" : '{temporary}'", "", StringComparison.Ordinal)
        .Replace(temporary, path, StringComparison.Ordinal);
}
