using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GridMaint.Input.Workbooks;

/// <summary>Looks inside a workbook's zip file before the library does, for what the library does not tell.</summary>
internal static class Package
{
    /// <summary>Null if the workbook unpacks to more than the limit.</summary>
    public static List<SheetOutline>? Outline(FileBytes content, ProblemList problems)
    {
        using var zip = new ZipArchive(content.OpenStream());

        // An entry that understates its length is cut off there, so the stated lengths can be trusted.
        var unpackedBytes = zip.Entries.Sum(entry => (double)Math.Max(entry.Length, entry.CompressedLength));
        if (unpackedBytes > Limits.TableBytes)
        {
            var cause = $"The workbook unpacks to more than the limit of {Limits.TableBytes >> 20} MB.";
            problems.Add(new(content.Path), cause, "Delete what is not needed, or save each table as a CSV file.");
            return null;
        }

        var book = Elements(zip, "workbook.xml");
        var targets = Elements(zip, "_rels/workbook.xml.rels")["Relationship"]
            .ToDictionary(link => Attribute(link, "Id")!, link => Attribute(link, "Target")!);
        var awaitsCalculation = book["calcPr"].Any(setting => Attribute(setting, "fullCalcOnLoad") is "1" or "true");

        var sheets = new List<SheetOutline>();
        foreach (var sheet in book["sheet"].DistinctBy(sheet => targets[Attribute(sheet, "id")!]))
        {
            using var xml = OpenPart(zip, targets[Attribute(sheet, "id")!]);
            sheets.Add(SheetOutline.Read(Attribute(sheet, "name")!, xml, awaitsCalculation));
        }

        return sheets;
    }

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static ILookup<string, XElement> Elements(ZipArchive zip, string part)
    {
        using var xml = OpenPart(zip, part);
        return XDocument.Load(xml).Descendants().ToLookup(element => element.Name.LocalName);
    }

    private static XmlReader OpenPart(ZipArchive zip, string target)
    {
        var path = target.StartsWith('/') ? target[1..] : $"xl/{target}";
        var entry = zip.Entries.First(entry => Names.Comparer.Equals(entry.FullName.Replace('\\', '/'), path));
        return XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
    }
}
