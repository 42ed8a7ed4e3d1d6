using System.Text.Json;

namespace GridMaint.Files;

/// <summary>Remembers the CSV files at the top of a results folder, to compare them with rebuilt ones.</summary>
internal sealed class ReceivedTables(string folder)
{
    private readonly Dictionary<string, string[]> linesByName =
        Directory.GetFiles(folder, "*.csv").ToDictionary(file => Path.GetFileName(file), LinesOf);

    private readonly bool isOfThisVersion = LinesOf(Path.Combine(folder, "provenance.json"))
        .Any(line => line.Contains($"\"{JsonEncodedText.Encode(Resources.Version)}\"", StringComparison.Ordinal));

    public IEnumerable<string> ThatDifferIn(string other) =>
        from entry in linesByName
        let file = Path.Combine(other, entry.Key)
        where File.Exists(file) && !Agree(entry.Value, LinesOf(file))
        orderby entry.Key
        select entry.Key;

    private static string[] LinesOf(string file)
    {
        if (!File.Exists(file))
            return [];
        using var reader = new StreamReader(new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd().ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
    }

    // A later version may add rows, and columns at the end.
    private bool Agree(string[] received, string[] rebuilt)
    {
        if (isOfThisVersion)
            return received.SequenceEqual(rebuilt);

        var found = 0;
        foreach (var line in rebuilt)
        {
            if (found < received.Length && $"{line},".StartsWith($"{received[found]},", StringComparison.Ordinal))
                found++;
        }

        return found == received.Length;
    }
}
