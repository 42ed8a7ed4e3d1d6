using System.Security.Cryptography;

namespace GridMaint.Files;

/// <summary>Remembers the CSV files at the top of a folder, to tell later which were different.</summary>
internal sealed class CsvFingerprints(string folder)
{
    private readonly Dictionary<string, string> hashByName =
        Directory.GetFiles(folder, "*.csv").ToDictionary(file => Path.GetFileName(file), Hash);

    public IEnumerable<string> ThatDifferIn(string other) =>
        from entry in hashByName
        let file = Path.Combine(other, entry.Key)
        where File.Exists(file) && Hash(file) != entry.Value
        orderby entry.Key
        select entry.Key;

    private static string Hash(string file)
    {
        using var content = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Convert.ToHexString(SHA256.HashData(content));
    }
}
