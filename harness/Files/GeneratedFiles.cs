using System.Collections.Concurrent;

namespace GridMaint.Files;

/// <summary>Writes a report's files in a folder. It replaces or removes a file only if it is as we wrote it.</summary>
internal sealed class GeneratedFiles
{
    // A PNG file up to its first pixels: their number, the resolution and the settings of the encoder.
    private const int PngHeadBytes = 79;

    private readonly string folder;
    private readonly GeneratedList list;
    private readonly bool hadList;
    private readonly HashSet<(string Name, string Hash)> earlier;
    private readonly ConcurrentDictionary<string, string> written = new();

    /// <param name="folder">Of results or of plots.</param>
    /// <param name="willWrite">If not, a folder that does not exist is not made.</param>
    public GeneratedFiles(string folder, bool willWrite)
    {
        this.folder = folder;
        list = new GeneratedList(folder);
        hadList = list.Exists;
        earlier = [.. list.Read()];
        if (hadList || willWrite)
            list.Save(earlier);
    }

    /// <summary>One for each file that was in the way, or no longer wanted, and was kept.</summary>
    public ConcurrentQueue<string> Warnings { get; } = new();

    public void RemoveAllBut(IReadOnlySet<string> wanted)
    {
        var unwanted = earlier.Select(entry => entry.Name).Where(name => !wanted.Contains(name)).ToHashSet();
        var forgotten = unwanted.Where(TryRemove).ToHashSet();
        earlier.RemoveWhere(entry => forgotten.Contains(entry.Name));
    }

    /// <summary>May be called from several threads.</summary>
    public void Write(string name, Action<Stream> write)
    {
        var path = Path.Combine(folder, name);
        var hash = "";
        AtomicFile.Write(path, write, beforeReplacing: temporary =>
        {
            hash = ContentHash.Of(temporary);
            if (File.Exists(path) && !MayReplace(name, hash) && !IsSameFigure(path, temporary))
                MoveAside(path);

            // Listed before it takes its place, so that a kill never leaves a file of ours unlisted.
            if (!earlier.Contains((name, hash)))
                list.Append((name, hash));
        });
        written[name] = hash;
    }

    /// <summary>Forgets the earlier versions of the files that were written.</summary>
    public void Finish()
    {
        var untouched = earlier.Where(entry => !written.ContainsKey(entry.Name));
        if (list.Exists)
            list.Save(untouched.Concat(written.Select(entry => (entry.Key, entry.Value))));
        AtomicFile.Sweep(folder);
    }

    private static byte[] HeadOf(string path)
    {
        using var reader = new BinaryReader(File.OpenRead(path));
        return reader.ReadBytes(PngHeadBytes);
    }

    private bool MayReplace(string name, string newHash)
    {
        var hash = BusyFile.Retry(() => ContentHash.Of(Path.Combine(folder, name)));
        return hash == newHash || earlier.Contains((name, hash));
    }

    // A clone has committed figures and no list, and each operating system draws letters a little differently.
    private bool IsSameFigure(string path, string replacement) =>
        !hadList && Path.GetExtension(path) == ".png" && HeadOf(path).SequenceEqual(HeadOf(replacement));

    private void MoveAside(string path)
    {
        string Candidate(int number) =>
            Path.ChangeExtension(path, $"{(number == 1 ? "kept" : $"kept-{number}")}{Path.GetExtension(path)}");

        var kept = Enumerable.Range(1, int.MaxValue).Select(Candidate).First(place => !Path.Exists(place));
        BusyFile.Retry(() => File.Move(path, kept));
        Warnings.Enqueue($"{path} was not as GridMaint wrote it, so it is kept as {Path.GetFileName(kept)}.");
    }

    /// <summary>False if it could not be read or deleted, so that the next report tries again.</summary>
    private bool TryRemove(string name)
    {
        var path = Path.Combine(folder, name);
        try
        {
            if (!File.Exists(path) || earlier.Contains((name, ContentHash.Of(path))))
                return AtomicFile.TryDelete(path);
            Warnings.Enqueue($"{path} is no longer part of the report. It has been edited, so it is kept.");
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
