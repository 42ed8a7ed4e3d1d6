using System.Text;
using GridMaint.Files;

namespace GridMaint.Running;

/// <summary>
/// A file that tells other processes that this one is at work in a folder. It relies on no file lock, which some
/// clusters' file systems lack: it names its process, and is written again every few seconds.
/// </summary>
internal sealed class Presence : IDisposable
{
    private const string Abandoned = "abandoned";

    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    // Network file systems may show a file's time a minute late.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(3);

    private readonly string folder;
    private readonly string prefix;
    private readonly string path;
    private readonly Timer heart;
    private readonly Lock writing = new();
    private bool hasEnded;

    /// <summary>Only files of the same <paramref name="prefix"/> see each other.</summary>
    public Presence(string folder, string prefix)
    {
        this.folder = folder;
        this.prefix = prefix;
        path = Path.Combine(folder, $"{prefix}{Guid.NewGuid():N}");
        try
        {
            Directory.CreateDirectory(folder);
            Write(ProcessStamp.OfThisProcess);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            AtomicFile.TryDelete(path);
            throw new OutputException(path, error);
        }

        heart = new Timer(_ => TryWrite(ProcessStamp.OfThisProcess), null, Heartbeat, Heartbeat);
    }

    /// <summary>Waits until no other live process has such a file.</summary>
    public static Presence Alone(string folder, string prefix, Action onWait, CancellationToken cancellation)
    {
        for (var attempt = 0; ; attempt++)
        {
            // Each shows itself before it looks, so two can both step back but never both go on.
            var presence = new Presence(folder, prefix);
            if (presence.SweepOthers().Live == 0)
                return presence;
            presence.Dispose();
            if (attempt == 0)
                onWait();
            Task.Delay(Random.Shared.Next(50, 200), cancellation).GetAwaiter().GetResult();
        }
    }

    /// <summary>Counts the other processes' files, and removes those of the dead.</summary>
    public (int Live, int Dead) SweepOthers()
    {
        // Our own file's time is by the file server's clock, as theirs are.
        var now = File.GetLastWriteTimeUtc(path);
        var all = Directory.GetFiles(folder, $"{prefix}*");
        var others = all.Where(other => Path.GetFileName(other) != Path.GetFileName(path));
        var byLife = others.ToLookup(other => IsAlive(other, now));
        foreach (var dead in byLife[false])
            AtomicFile.TryDelete(dead);
        return (byLife[true].Count(), byLife[false].Count());
    }

    /// <summary>Leaves the file behind, for the next process to take as that of a dead one.</summary>
    public void Abandon()
    {
        lock (writing)
        {
            TryWrite(Abandoned);
            hasEnded = true;
        }
    }

    public void Dispose()
    {
        heart.Dispose();
        lock (writing)
        {
            if (!hasEnded)
                AtomicFile.TryDelete(path);
            hasEnded = true;
        }
    }

    /// <summary>Null if the file has gone meanwhile.</summary>
    private static bool? IsAlive(string other, DateTime now)
    {
        try
        {
            using var file = new FileStream(
                other,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete);
            var stamp = new StreamReader(file).ReadToEnd();
            var isSilent = now - File.GetLastWriteTimeUtc(file.SafeFileHandle) > LongestSilence;
            return !isSilent && stamp != Abandoned && !ProcessStamp.IsKnownToHaveEnded(stamp);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return File.Exists(other) && now - File.GetLastWriteTimeUtc(other) <= LongestSilence ? true : null;
        }
    }

    private void TryWrite(string stamp)
    {
        try
        {
            lock (writing)
            {
                if (!hasEnded)
                    Write(stamp);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next beat may succeed, and a folder that stays unwritable fails the work itself.
        }
    }

    // In place, so that it also works on a full disk.
    private void Write(string stamp)
    {
        using var file = new FileStream(
            path,
            FileMode.OpenOrCreate,
            FileAccess.Write,
            FileShare.ReadWrite | FileShare.Delete);
        file.Write(Encoding.UTF8.GetBytes(stamp));
        file.SetLength(file.Position);
    }
}
