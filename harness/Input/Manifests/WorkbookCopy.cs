using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using GridMaint.Input.Tables;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace GridMaint.Input.Manifests;

/// <summary>
/// A new workbook with the values of some tables, in their rows and columns. It has none of the original's other
/// sheets, formulas, comments, links or authors.
/// </summary>
internal static partial class WorkbookCopy
{
    private const uint PercentFormat = 10;

    /// <param name="original">A workbook that has been read without a problem.</param>
    /// <param name="tables">The names of the tables that were taken from it.</param>
    public static byte[] Of(FileBytes original, List<string> tables)
    {
        var problems = new ProblemList();
        var workbook = Workbook.Open(original, problems);
        if (workbook is null)
            problems.ThrowIfAny();
        var sheets = tables.Select(table => workbook!.Take(table, mayHaveAnyName: tables.Count == 1)).OfType<Sheet>();

        using var content = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(content, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            var list = new Xml.Sheets();
            foreach (var (index, sheet) in sheets.Index())
            {
                var id = $"sheet{index}";
                Write(sheet, book.AddNewPart<WorksheetPart>(id));
                list.Append(new Xml.Sheet { Id = id, SheetId = (uint)index + 1, Name = sheet.Where.Sheet });
            }

            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = PlainAndPercentStyles();
            book.Workbook = new Xml.Workbook(list);
        }

        return content.ToArray();
    }

    private static Xml.Stylesheet PlainAndPercentStyles() => new(
        new Xml.Fonts(new Xml.Font()),
        new Xml.Fills(new Xml.Fill()),
        new Xml.Borders(new Xml.Border()),
        new Xml.CellFormats(new Xml.CellFormat(), new Xml.CellFormat { NumberFormatId = PercentFormat }));

    private static void Write(Sheet sheet, WorksheetPart part)
    {
        using var xml = OpenXmlWriter.Create(part);
        xml.WriteStartElement(new Xml.Worksheet());
        xml.WriteStartElement(new Xml.SheetData());
        foreach (var row in sheet.Rows)
            xml.WriteElement(new Xml.Row(row.Cells.Select(ValueOf)) { RowIndex = (uint)row.Line });
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private static Xml.Cell ValueOf(Cell cell) => cell.Kind switch
    {
        _ when cell.IsEmpty => new(),
        CellKind.Number => new(new Xml.CellValue(cell.Text)),
        CellKind.Percentage => new(new Xml.CellValue(cell.Text)) { StyleIndex = 1 },
        CellKind.ZeroFormula => new(new Xml.CellFormula("0"), new Xml.CellValue("0")),
        CellKind.UnsavedFormula => new(new Xml.CellFormula("NA()")),
        CellKind.Date => new(new Xml.CellValue(cell.Text)) { DataType = Xml.CellValues.Date },
        CellKind.Error => new(new Xml.CellValue(cell.Text)) { DataType = Xml.CellValues.Error },
        _ => new(new Xml.InlineString(new Xml.Text(Escaped(cell.Text)))) { DataType = Xml.CellValues.InlineString },
    };

    // Excel writes a character that XML lacks as _x0007_, and so must escape text that looks like such a code.
    private static string Escaped(string text) => Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"[\p{Cc}\uFFFF]|_(?=[xX][0-9A-Fa-f]{4,8}_)")]
    private static partial Regex Unwritable();
}
