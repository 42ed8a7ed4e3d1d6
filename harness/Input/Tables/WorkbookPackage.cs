using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;

namespace GridMaint.Input.Tables;

/// <summary>
/// Opens a workbook's zip file with only its links to cells, text and styles. The library would refuse the whole for a
/// broken link to a picture or a theme, which spreadsheets pass over.
/// </summary>
internal static class WorkbookPackage
{
    /// <summary>Null if it unpacks to more than the limit. It is all in memory, so there is nothing to close.</summary>
    public static WorkbookPart? Open(FileBytes content)
    {
        // An entry that understates its length is cut off there, so the stated lengths can be trusted.
        using var zip = new ZipArchive(new MemoryStream(content.Bytes));
        if (zip.Entries.Sum(entry => (double)Math.Max(entry.Length, entry.CompressedLength)) > Limits.TableBytes)
            return null;

        var unpacked = new MemoryStream();
        using (var copy = new ZipArchive(unpacked, ZipArchiveMode.Create, leaveOpen: true))
        {
            var files = zip.Entries.Select(entry => entry.FullName.Split('/', '\\')[^1]).ToHashSet(Names.Comparer);
            foreach (var entry in zip.Entries)
                Copy(entry, copy, files);
        }

        return SpreadsheetDocument.Open(unpacked, isEditable: false).WorkbookPart ?? throw new InvalidDataException();
    }

    private static void Copy(ZipArchiveEntry entry, ZipArchive copy, HashSet<string> files)
    {
        using var source = entry.Open();
        using var target = copy.CreateEntry(entry.FullName.Replace('\\', '/'), CompressionLevel.NoCompression).Open();
        if (!entry.Name.EndsWith(".rels", StringComparison.OrdinalIgnoreCase))
        {
            source.CopyTo(target);
            return;
        }

        var links = XElement.Load(source);
        links.Elements().Where(link => !IsNeeded(link) || !files.Contains(EndOf(link, "Target"))).Remove();
        links.Save(target);
    }

    private static bool IsNeeded(XElement link) =>
        EndOf(link, "Type") is "officeDocument" or "worksheet" or "sharedStrings" or "styles";

    private static string EndOf(XElement link, string attribute) =>
        Uri.UnescapeDataString(link.Attribute(attribute)?.Value ?? "").Split('/')[^1];
}
