using System.IO.Compression;
using System.Text;
using System.Xml;

namespace GridMaint.Input.Workbooks;

/// <summary>A part of a workbook is missing or cannot be read. The message is a sentence that names it.</summary>
internal sealed class DamagedPartException(string message) : Exception(message);

/// <param name="Id">By which the linking part refers to it.</param>
/// <param name="Kind">The last word of its type, such as "styles", which is the same in Strict files.</param>
/// <param name="Part">The path of its target in the zip file.</param>
internal sealed record PartLink(string Id, string Kind, string Part);

/// <summary>
/// A workbook's zip file of XML parts. Exporters break the standard in many ways that Excel passes over, so a part is
/// opened only if it is needed, is found under any spelling of its path, and needs no content type.
/// </summary>
internal sealed class WorkbookPackage
{
    private static readonly XmlReaderSettings Lenient =
        new() { CloseInput = true, CheckCharacters = false, DtdProcessing = DtdProcessing.Ignore };

    private readonly Dictionary<string, ZipArchiveEntry> parts = new(Names.Comparer);

    /// <summary>It is all in memory, so there is nothing to close.</summary>
    /// <exception cref="InvalidDataException">It is no zip file.</exception>
    public WorkbookPackage(byte[] bytes)
    {
        // A part may declare Windows-1252 as its encoding.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        foreach (var entry in new ZipArchive(new MemoryStream(bytes)).Entries)
        {
            parts.TryAdd(Resolve(folder: "", entry.FullName), entry);
            UnpackedBytes += Math.Max(entry.Length, entry.CompressedLength);
        }
    }

    /// <summary>An entry that understates its length is cut off there, so this can be trusted.</summary>
    public double UnpackedBytes { get; }

    /// <summary>The part that a link of this kind leads to, if it exists, and otherwise the usual one.</summary>
    public string Find(List<PartLink> links, string kind, string usualPart) =>
        links.Find(link => Names.Comparer.Equals(link.Kind, kind) && Has(link.Part))?.Part ?? usualPart;

    public bool Has(string part) => parts.ContainsKey(part);

    /// <param name="part">Empty for the links of the package itself.</param>
    public List<PartLink> LinksOf(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var links = new List<PartLink>();
        Read($"{folder}_rels/{part[folder.Length..]}.rels", xml =>
        {
            if (xml.LocalName == "Relationship" && xml["Id"] is { } id && xml["Target"] is { } target)
                links.Add(new PartLink(id, (xml["Type"] ?? "").Split('/')[^1], TargetOf(folder, target)));
        });
        return links;
    }

    /// <param name="part">Its path in the zip file.</param>
    /// <param name="onElement">Called at the start of each element. It may read on as far as the element's end.</param>
    /// <param name="isDone">Whether the rest of the part is not needed.</param>
    /// <exception cref="DamagedPartException">The part is missing, or is not sound.</exception>
    public void Read(string part, Action<XmlReader> onElement, Func<bool>? isDone = null)
    {
        if (!parts.TryGetValue(part, out var entry))
            throw new DamagedPartException($"The workbook lacks its part {Names.Quote(part)}.");
        try
        {
            using var xml = XmlReader.Create(entry.Open(), Lenient);
            while (isDone?.Invoke() != true && xml.Read())
            {
                if (xml.NodeType == XmlNodeType.Element)
                    onElement(xml);
            }
        }
        catch (Exception error) when (error is XmlException or InvalidDataException or IOException or FormatException)
        {
            var reason = Names.Printable(error.Message).TrimEnd('.');
            throw new DamagedPartException($"The workbook's part {Names.Quote(part)} is damaged: {reason}.");
        }
    }

    private static string Resolve(string folder, string path)
    {
        var steps = new List<string>();
        var fromRoot = path is ['/' or '\\', ..] ? path : folder + path;
        foreach (var step in Uri.UnescapeDataString(fromRoot).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }

        return string.Join('/', steps);
    }

    // Some exporters leave out the slash that starts a path from the root.
    private string TargetOf(string folder, string target)
    {
        var (relative, fromRoot) = (Resolve(folder, target), Resolve(folder: "", target));
        return Has(relative) || !Has(fromRoot) ? relative : fromRoot;
    }
}
