using System.Collections.Concurrent;

namespace GridMaint.Files;

/// <summary>
/// Writes a report's files in a folder. It replaces or removes a file only if we created it and nobody has edited it.
/// Of the study's inputs it removes none, and replaces only our own copies in study/.
/// </summary>
internal sealed class GeneratedFiles
{
    // A PNG file up to its first pixels: their number, the resolution and the settings of the encoder.
    private const int PngHeadBytes = 79;

    private readonly string folder;
    private readonly StudyInputs inputs;
    private readonly GeneratedList list;
    private readonly bool hadList;
    private readonly HashSet<(string Name, string Hash)> earlier;
    private readonly ConcurrentDictionary<string, string> written = new();
    private readonly ConcurrentQueue<string> warnings = new();
    private readonly ConcurrentQueue<string> keptWithoutList = new();

    /// <param name="folder">Of results or of plots.</param>
    /// <param name="willWrite">If not, a folder that does not exist is not made.</param>
    /// <param name="inputs">Of the study that is reported.</param>
    public GeneratedFiles(string folder, bool willWrite, StudyInputs inputs)
    {
        (this.folder, this.inputs) = (folder, inputs);
        list = new GeneratedList(folder);
        hadList = list.Exists;
        earlier = [.. list.Read()];
        LeavesStudy = inputs.ManifestsFrom(folder).Any(name => IsInStudy(name) && !IsOurs(name));
        if (hadList || willWrite)
            list.Save(earlier);
    }

    /// <summary>Whether the study reads a user's own manifest in study/, which may rely on any file there.</summary>
    public bool LeavesStudy { get; }

    /// <summary>Of the files that were in the way, or no longer wanted, and were kept.</summary>
    public IEnumerable<string> Warnings => keptWithoutList.IsEmpty ? warnings : warnings.Append(ListIsMissing());

    public void RemoveAllBut(IReadOnlySet<string> wanted)
    {
        bool IsNeeded(string name) => wanted.Contains(name) || IsLeft(name) || inputs.Contains(PathOf(name));

        var unwanted = earlier.Select(entry => entry.Name).Where(name => !IsNeeded(name)).ToHashSet();
        var forgotten = unwanted.Where(TryRemove).ToHashSet();
        earlier.RemoveWhere(entry => forgotten.Contains(entry.Name));
    }

    /// <summary>May be called from several threads.</summary>
    public void Write(string name, Action<Stream> write)
    {
        if (IsLeft(name))
            return;

        string? writtenHash = null;
        AtomicFile.Write(PathOf(name), write, mayReplace: temporary =>
        {
            var hash = HashOf(temporary);
            if (File.Exists(PathOf(name)) && !TryMakeWay(name, temporary, hash))
                return false;

            // Listed before it takes its place, so that a kill never leaves a file of ours unlisted.
            if (!earlier.Contains((name, hash)))
                list.Append((name, hash));
            writtenHash = hash;
            return true;
        });
        if (writtenHash is not null)
            written[name] = writtenHash;
    }

    /// <summary>Forgets the earlier versions of the files that were written.</summary>
    public void Finish()
    {
        var untouched = earlier.Where(entry => !written.ContainsKey(entry.Name));
        if (list.Exists)
            list.Save(untouched.Concat(written.Select(entry => (entry.Key, entry.Value))));
        AtomicFile.Sweep(folder);
    }

    private static bool IsInStudy(string name) =>
        name.StartsWith($"{OutputFolders.StudyName}/", StringComparison.Ordinal);

    private static string HashOf(string path) => BusyFile.Retry(() => ContentHash.Of(path));

    // Each operating system draws letters a little differently.
    private static bool IsSameFigure(string path, string replacement) =>
        Path.GetExtension(path) == ".png" && HeadOf(path).SequenceEqual(HeadOf(replacement));

    private static byte[] HeadOf(string path)
    {
        using var reader = new BinaryReader(File.OpenRead(path));
        return reader.ReadBytes(PngHeadBytes);
    }

    private string PathOf(string name) => Path.Combine(folder, name);

    private bool IsOurs(string name) => earlier.Contains((name, HashOf(PathOf(name))));

    private bool IsLeft(string name) => LeavesStudy && IsInStudy(name) && name != OutputFolders.RunListName;

    /// <summary>False if the file that has this name stays, and its replacement is dropped.</summary>
    private bool TryMakeWay(string name, string replacement, string newHash)
    {
        var path = PathOf(name);
        var hash = HashOf(path);
        var file = new FileInTheWay(
            IsOurs: earlier.Contains((name, hash)),
            IsInput: inputs.Contains(path),
            IsInStudy(name),
            IsSame: hash == newHash,
            CameWithAClone: !hadList && (hash == newHash || IsSameFigure(path, replacement)));

        if (file is { Fate: FileFate.Keep, IsSame: false })
            warnings.Enqueue($"The study reads {path}, so it is not replaced. For the report's own, use --out.");
        if (file.Fate == FileFate.MoveAside)
            MoveAside(path);
        return file.Fate != FileFate.Keep;
    }

    private void MoveAside(string path)
    {
        string Candidate(int number) =>
            Path.ChangeExtension(path, $"{(number == 1 ? "kept" : $"kept-{number}")}{Path.GetExtension(path)}");

        var kept = Enumerable.Range(1, int.MaxValue).Select(Candidate).First(place => !Path.Exists(place));
        BusyFile.Retry(() => File.Move(path, kept));
        if (hadList)
            warnings.Enqueue($"{path} may be your work, so it is kept as {Path.GetFileName(kept)}.");
        else
            keptWithoutList.Enqueue(Path.GetFileName(kept));
    }

    private string ListIsMissing() =>
        $"{PathOf(GeneratedList.Name)}, the list of GridMaint's own files, is missing. So each old file that differs "
        + $"from the new one is kept, under a name like {keptWithoutList.Min(StringComparer.Ordinal)}, "
        + "except a PNG file with the size and the format of ours.";

    /// <summary>False if it could not be read or deleted, so that the next report tries again.</summary>
    private bool TryRemove(string name)
    {
        var path = PathOf(name);
        try
        {
            if (!File.Exists(path) || IsOurs(name))
                return AtomicFile.TryDelete(path);
            warnings.Enqueue($"{path} is no longer part of the report. It has been edited, so it is kept.");
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
