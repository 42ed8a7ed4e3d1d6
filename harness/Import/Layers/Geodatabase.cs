using System.IO.Compression;
using GridMaint.Input;

namespace GridMaint.Import.Layers;

/// <summary>An Esri file geodatabase, as a folder or zipped, read through ogr2ogr.</summary>
internal sealed class Geodatabase : ILayerSource
{
    // Every geodatabase keeps the list of its tables in this file.
    private const string CatalogueFile = "a00000001.gdbtable";

    private readonly string dataSet;
    private readonly List<string> layers;

    public Geodatabase(string path)
    {
        Path = path;
        var fullPath = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(path));
        dataSet = Directory.Exists(path) ? fullPath : $"/vsizip/{fullPath}/{FolderInZip(path)}".TrimEnd('/');
        var names = Ogr2Ogr.Lines(new(path), dataSet, "GDB_SystemCatalog", "-select", "Name");
        layers = [.. names.Select(line => line.Trim('"', ','))];
    }

    public string Path { get; }

    public static bool IsAt(string path) => Directory.Exists(path)
        ? File.Exists(System.IO.Path.Combine(path, CatalogueFile))
        : path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    public List<string> Find(string name) => layers.FindAll(layer => Names.Comparer.Equals(layer, name));

    public LayerStream Open(string layer, IReadOnlyCollection<string> wantedColumns)
    {
        var where = new Location($"{Path}, layer {layer}");
        var header = Ogr2Ogr.Lines(where, dataSet, layer, "-limit", "0").FirstOrDefault() ?? "";
        var columns = header.Split(',').Intersect(wantedColumns, Names.Comparer).ToList();
        string[] selection = columns.Count > 0 ? ["-select", string.Join(',', columns)] : [];
        var writer = new Ogr2Ogr(where, [dataSet, layer, .. selection]);
        return new LayerStream(where, writer.Output, ',') { Writer = writer };
    }

    private static string FolderInZip(string path)
    {
        List<string> catalogues;
        try
        {
            using var zip = ZipFile.OpenRead(path);
            catalogues = [.. zip.Entries.Select(entry => entry.FullName.Replace('\\', '/')).Where(IsCatalogue)];
        }
        catch (InvalidDataException)
        {
            throw new InputException(new(path), "The file is not a whole zip file.", "Download it again.");
        }

        if (catalogues is [var only])
            return only[..^CatalogueFile.Length];
        var cause = $"The zip file holds {(catalogues.Count == 0 ? "no geodatabase" : "several geodatabases")}.";
        throw new InputException(new(path), cause, "Unpack it, and name the .gdb folder or the folder of CSV files.");
    }

    private static bool IsCatalogue(string entry) => Names.Comparer.Equals(entry.Split('/')[^1], CatalogueFile);
}
