using System.Text;

namespace GridMaint.Files;

/// <summary>A folder's .generated file. Each line has the name of a file that we wrote, a tab, and its hash.</summary>
internal sealed class GeneratedList(string folder)
{
    public const string Name = ".generated";

    // A report writes its files one soon after another, so a file saved after such a pause is a user's.
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(1);

    private readonly string path = Path.Combine(folder, Name);
    private readonly Lock appending = new();

    public bool Exists => File.Exists(path);

    public List<(string Name, string Hash)> Read()
    {
        var lines = Exists ? File.ReadAllLines(path) : [];
        var entries = lines.Select(line => line.Split('\t')).Where(cells => StaysInside(cells[0])).ToList();
        var hashed = entries.Where(cells => cells.Length > 1).Select(cells => (cells[0], cells[1]));
        var namesAlone = entries.Where(cells => cells.Length == 1).Select(cells => cells[0]);
        return [.. hashed, .. Unedited(namesAlone).Select(name => (name, ContentHash.Of(Path.Combine(folder, name))))];
    }

    public void Save(IEnumerable<(string Name, string Hash)> entries)
    {
        var lines = string.Concat(entries.Select(LineOf).Order(StringComparer.Ordinal));
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(lines)));
    }

    public void Append((string Name, string Hash) entry)
    {
        lock (appending)
            BusyFile.Retry(() => File.AppendAllText(path, LineOf(entry)));
    }

    private static string LineOf((string Name, string Hash) entry) => $"{entry.Name}\t{entry.Hash}\n";

    private static bool StaysInside(string name) => name.Split('/').All(IsPlainName);

    private static bool IsPlainName(string part) =>
        part is not ("" or "." or "..") && part.IndexOfAny(['\\', ':', '\0']) < 0;

    /// <summary>Versions up to 1.2 listed only names, just before writing, so the files' times must tell.</summary>
    private IEnumerable<string> Unedited(IEnumerable<string> names)
    {
        var files = names.Select(name => (Name: name, Info: new FileInfo(Path.Combine(folder, name))));
        var latest = File.GetLastWriteTimeUtc(path);
        foreach (var (name, file) in files.Where(each => each.Info.Exists).OrderBy(each => each.Info.LastWriteTimeUtc))
        {
            if (file.LastWriteTimeUtc - latest > LongestPause)
                yield break;
            if (file.LastWriteTimeUtc > latest)
                latest = file.LastWriteTimeUtc;
            yield return name;
        }
    }
}
