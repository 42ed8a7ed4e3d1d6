using GridMaint.Input;
using GridMaint.Input.Tables;

namespace GridMaint.Import.Layers;

/// <summary>A folder with a CSV file for each layer.</summary>
internal sealed class CsvFolder(string folder) : ILayerSource
{
    private const int HeaderCharacters = 1 << 12;

    private readonly List<string> files =
        UserPath.NamesIn(folder).FindAll(name => name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase));

    public string Path => folder;

    /// <summary>Some programs put the filing's name first, as in "Mux 2024 - SSDMT.csv".</summary>
    public List<string> Find(string name)
    {
        var exact = files.FindAll(file => Names.Comparer.Equals(file, $"{name}.csv"));
        return exact.Count > 0 ? exact : files.FindAll(file => HasPrefixAndName(file, $"{name}.csv"));
    }

    public LayerStream Open(string layer, IReadOnlyCollection<string> wantedColumns)
    {
        var path = System.IO.Path.Combine(folder, layer);
        var separator = SeparatorOf(path);
        return new LayerStream(new Location(path), FileBytes.OpenShared(path), separator);
    }

    private static bool HasPrefixAndName(string file, string name) =>
        file.EndsWith(name, StringComparison.OrdinalIgnoreCase) && !char.IsLetterOrDigit(file[^(name.Length + 1)]);

    /// <summary>From the header alone, which has no decimal commas to mislead.</summary>
    private static char? SeparatorOf(string path)
    {
        using var reader = new StreamReader(FileBytes.OpenShared(path));
        var start = new char[HeaderCharacters];
        var length = reader.ReadBlock(start);
        var header = new string(start, 0, length).TrimStart().Split('\n', '\r')[0];
        if (header.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            return null;
        return CsvSheet.Separators.MaxBy(separator => header.AsSpan().Count(separator));
    }
}
