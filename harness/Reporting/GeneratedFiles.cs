using System.Text;
using GridMaint.Files;

namespace GridMaint.Reporting;

/// <summary>The files that we wrote in a folder. Only those are ever removed, so users' own files stay.</summary>
internal sealed class GeneratedFiles(string folder, HashSet<string> current)
{
    private readonly string path = Path.Combine(folder, ".generated");
    private List<string> stale = [];

    /// <summary>Lists the files before they exist, so that a kill leaves none unlisted.</summary>
    public void SaveNames()
    {
        var earlier = File.Exists(path) ? File.ReadAllLines(path) : [];
        stale = [.. earlier.Where(name => !current.Contains(name) && StaysInside(name))];

        // Where letter case does not tell files apart, removing the old spelling would remove the new file.
        var spellings = current.ToHashSet(StringComparer.OrdinalIgnoreCase);
        stale.RemoveAll(name => spellings.Contains(name) && TryDelete(name));
        if (earlier.Length + current.Count > 0)
            Save();
    }

    public void RemoveStale()
    {
        var removed = stale.RemoveAll(TryDelete);
        if (removed > 0)
            Save();
        AtomicFile.Sweep(folder);
    }

    private static bool StaysInside(string name) => name.Split('/').All(IsPlainName);

    private static bool IsPlainName(string part) =>
        part is not ("" or "." or "..") && part.IndexOfAny(['\\', ':', '\0']) < 0;

    private bool TryDelete(string name) => AtomicFile.TryDelete(Path.Combine(folder, name));

    private void Save()
    {
        var lines = string.Concat(current.Concat(stale).Select(name => name + "\n"));
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(lines)));
    }
}
