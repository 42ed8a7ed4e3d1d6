using System.Security;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using GridMaint.Files;
using GridMaint.Input.Tables;
using GridMaint.Input.Workbooks;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace GridMaint.Input.Copies;

/// <summary>
/// A new workbook with the values of some tables, in their rows and columns. It has none of the original's other
/// sheets, formulas, comments, links or authors.
/// </summary>
internal static class WorkbookCopy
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
        // The SDK's objects for cells would take several times as long as reading the table did.
        using var xml = new StreamWriter(part.GetStream());
        xml.Write($"<worksheet xmlns='{new Xml.Worksheet().NamespaceUri}'><sheetData>");
        foreach (var row in sheet.Rows)
            xml.Write($"<row r='{row.Line}'>{string.Concat(row.Cells.Select(XmlOf))}</row>");
        xml.Write("</sheetData></worksheet>");
    }

    private static string XmlOf(Cell cell) => cell.IsEmpty ? "<c/>" : cell.Kind switch
    {
        CellKind.Number => $"<c><v>{cell.Text}</v></c>",
        CellKind.Percentage => $"<c s='1'><v>{cell.Text}</v></c>",
        CellKind.ZeroFormula => "<c><f>0</f><v>0</v></c>",
        CellKind.UnsavedFormula => "<c><f>NA()</f></c>",
        CellKind.Date => $"<c t='d'><v>{Escaped(cell.Text)}</v></c>",
        CellKind.Error => $"<c t='e'><v>{Escaped(cell.Text)}</v></c>",
        CellKind.Text => $"<c t='inlineStr'><is><t>{Escaped(cell.Text)}</t></is></c>",
    };

    private static string Escaped(string text) => SecurityElement.Escape(ExcelText.Escape(text));
}
