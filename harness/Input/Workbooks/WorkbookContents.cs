using System.Xml;

namespace GridMaint.Input.Workbooks;

/// <param name="Name">On its tab.</param>
/// <param name="Part">The path of its cells in the zip file. Null if the workbook has no link to them.</param>
internal sealed record SheetEntry(string Name, string? Part);

/// <summary>What a workbook's main part says: which sheets it has, and where they, its texts and styles are.</summary>
internal sealed class WorkbookContents
{
    private const string UsualMainPart = "xl/workbook.xml";

    /// <exception cref="DamagedPartException">The main part, or its list of links, cannot be read.</exception>
    public WorkbookContents(WorkbookPackage package)
    {
        MainPart = FindMainPart(package);
        var sheets = new List<(string Name, string? LinkId)>();
        package.Read(MainPart, xml =>
        {
            if (xml.LocalName == "calcPr")
                AwaitsCalculation = xml["fullCalcOnLoad"] is "1" or "true";
            else if (xml.LocalName == "sheet")
                sheets.Add((xml["name"] ?? "", LinkIdOf(xml)));
        });

        var links = package.LinksOf(MainPart);
        Sheets = sheets.ConvertAll(sheet => new SheetEntry(sheet.Name, links.Find(to => to.Id == sheet.LinkId)?.Part));
        TextPart = package.Find(links, "sharedStrings", "xl/sharedStrings.xml");
        StylePart = package.Find(links, "styles", "xl/styles.xml");
    }

    public string MainPart { get; }

    public List<SheetEntry> Sheets { get; }

    public string TextPart { get; }

    public string StylePart { get; }

    /// <summary>A program that calculates nothing asks for this, and leaves 0 in each formula.</summary>
    public bool AwaitsCalculation { get; private set; }

    private static string FindMainPart(WorkbookPackage package)
    {
        try
        {
            return package.Find(package.LinksOf(""), "officeDocument", UsualMainPart);
        }
        catch (DamagedPartException)
        {
            return UsualMainPart;
        }
    }

    // Its prefix and namespace differ from one writer to the next.
    private static string? LinkIdOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                return sheet.Value;
        }

        return null;
    }
}
