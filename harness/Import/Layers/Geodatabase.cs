using System.IO.Compression;
using System.Text;
using GridMaint.Input;

namespace GridMaint.Import.Layers;

/// <summary>An Esri file geodatabase, as a folder or zipped, read through ogr2ogr.</summary>
internal sealed class Geodatabase : ILayerSource
{
    // Every geodatabase keeps the list of its tables in this file.
    private const string CatalogueFile = "a00000001.gdbtable";

    private const int ZipCodePage = 437;
    private const int BrazilianCodePage = 850;

    private readonly string dataSet;
    private readonly List<string> layers;

    /// <param name="path">What the user named.</param>
    /// <param name="folder">The geodatabase's own, as GDAL spells it.</param>
    private Geodatabase(string path, string folder)
    {
        // GDAL opens a folder only if its name ends in .gdb, but opens the list of tables under any name.
        Path = path;
        dataSet = folder.EndsWith(".gdb", StringComparison.Ordinal) ? folder : $"{folder}/{CatalogueFile}";
        var names = Ogr2Ogr.Lines(new(path), dataSet, "GDB_SystemCatalog", "-select", "Name");
        layers = [.. names.Select(line => line.Trim('"', ','))];
    }

    public string Path { get; }

    /// <summary>The one that a folder or zip file is or holds, whatever it is called. Null for other things.</summary>
    public static Geodatabase? At(string path)
    {
        var fullPath = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(path));
        if (Directory.Exists(path))
            return InFolder(path, fullPath);

        using var file = new BinaryReader(FileBytes.OpenShared(path));
        var isNamedZip = IsZip(path);
        if (!isNamedZip && !file.ReadBytes(2).AsSpan().SequenceEqual("PK"u8))
            return null;
        var archive = isNamedZip ? fullPath : $"{{{fullPath}}}";
        var folder = FolderInZip(path, ZipCodePage);
        try
        {
            return new Geodatabase(path, $"/vsizip/{archive}/{folder}".TrimEnd('/'));
        }
        catch (InputException) when (!Ascii.IsValid(folder))
        {
            // Some programs add each name again in Unicode, which GDAL then prefers, and which we cannot see.
            return new Geodatabase(path, $"/vsizip/{archive}/{FolderInZip(path, BrazilianCodePage)}".TrimEnd('/'));
        }
    }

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

    private static Geodatabase? InFolder(string path, string fullPath)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 };
        var files = Directory.GetFiles(fullPath, "*", options);
        var catalogues = Array.FindAll(files, IsCatalogue);
        if (catalogues is [var only])
            return new Geodatabase(path, System.IO.Path.GetDirectoryName(only)!);
        if (catalogues.Length > 1)
            throw new InputException(new(path), "The folder holds several geodatabases.", "Name one of them.");
        if (Array.Find(files, IsZip) is { } zip)
            throw new InputException(new(path), "The folder holds no layers, but a zip file.", $"Name that: {zip}");
        return null;
    }

    private static string FolderInZip(string path, int codePage)
    {
        List<string> entries;
        try
        {
            // Names that are not marked as UTF-8 must be decoded as GDAL will, even where that garbles their accents.
            var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
            using var zip = ZipFile.Open(path, ZipArchiveMode.Read, encoding);
            entries = [.. zip.Entries.Select(entry => entry.FullName.Replace('\\', '/'))];
        }
        catch (InvalidDataException)
        {
            throw new InputException(new(path), "The file is not a whole zip file.", "Download it again.");
        }

        var catalogues = entries.FindAll(IsCatalogue);
        if (catalogues is [var only])
            return only[..^CatalogueFile.Length];
        var content = catalogues.Count > 1 ? "several geodatabases" : "no geodatabase";
        var nested = entries.Find(IsZip) is { } inner ? $", and another zip file, {Names.Quote(inner)}" : "";
        const string Remedy = "Unpack it, and name the .gdb folder, the inner zip file or the folder of CSV files.";
        throw new InputException(new(path), $"The zip file holds {content}{nested}.", Remedy);
    }

    private static bool IsCatalogue(string path) =>
        Names.Comparer.Equals(System.IO.Path.GetFileName(path), CatalogueFile);

    private static bool IsZip(string path) => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);
}
