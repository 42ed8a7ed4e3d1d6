using System.Globalization;
using System.Text;
using System.Xml;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>Reads the cells of a workbook, with each formula as the value that was saved with it.</summary>
/// <param name="package">The workbook.</param>
/// <param name="textPart">The part that holds the texts which cells share.</param>
/// <param name="kindByStyle">From <see cref="CellFormats"/>.</param>
/// <param name="awaitsCalculation">Whether its writer calculated nothing, and left 0 in each formula.</param>
internal sealed class CellReader(
    WorkbookPackage package, string textPart, List<CellKind> kindByStyle, bool awaitsCalculation)
{
    private const double LastDate = 2_958_465;

    private List<string>? sharedTexts;

    /// <summary>From the start of a cell's element to its end.</summary>
    public Cell Read(XmlReader xml)
    {
        var (type, style) = (xml["t"], xml["s"]);
        var (formula, value, text) = ReadContent(xml);
        if (text is not null && (text != "" || value is null))
            return TextCell(text);

        // A formula may well give empty text, but never an empty number.
        var isUnsaved = value is null || (value == "" && type != "str") || (value == "0" && awaitsCalculation);
        if (formula is not null && isUnsaved)
            return new Cell($"={formula}", CellKind.UnsavedFormula);
        if (formula is not null && value == "0" && type is null or "" or "n")
            return new Cell(value, CellKind.ZeroFormula);
        return string.IsNullOrWhiteSpace(value) ? Cell.Empty : type switch
        {
            "s" => new Cell(SharedText(value)),
            "e" => new Cell(value, CellKind.Error),
            "d" => new Cell(value, CellKind.Date),
            "b" => new Cell(value is "1" or "true" ? bool.TrueString : bool.FalseString),
            null or "" or "n" when NumberText.ParsePlain(value.Trim()) is { } number => NumberCell(number, style),
            _ => TextCell(value),
        };
    }

    /// <summary>Of a cell or a shared text. A text may come in pieces, each with its own font.</summary>
    private static (string? Formula, string? Value, string? Text) ReadContent(XmlReader xml)
    {
        (string? formula, string? value, string? text) = (null, null, null);
        StringBuilder? pieces = null;
        var depth = xml.Depth;
        if (!xml.IsEmptyElement)
            xml.Read();
        while (xml.Depth > depth)
        {
            var name = xml.NodeType == XmlNodeType.Element ? xml.LocalName : "";
            if (name == "v")
                value = xml.ReadElementContentAsString();
            else if (name == "f")
                formula = xml.ReadElementContentAsString();
            else if (name == "t" && text is null)
                text = xml.ReadElementContentAsString();
            else if (name == "t")
                (pieces ??= new StringBuilder(text)).Append(xml.ReadElementContentAsString());
            else if (name is "rPh" or "extLst")
                xml.Skip(); // A guide to pronunciation is no part of the text.
            else
                xml.Read();
        }

        return (formula, value, pieces?.ToString() ?? text);
    }

    // Excel writes a control character as _x000D_.
    private static Cell TextCell(string text) =>
        new(Names.Clean(text.Contains("_x", StringComparison.OrdinalIgnoreCase) ? XmlConvert.DecodeName(text) : text));

    private string SharedText(string written)
    {
        sharedTexts ??= ReadSharedTexts();
        if (int.TryParse(written, CultureInfo.InvariantCulture, out var index) && (uint)index < sharedTexts.Count)
            return sharedTexts[index];
        throw new FormatException($"A cell refers to the text {Names.Quote(written)}, which '{textPart}' lacks.");
    }

    private List<string> ReadSharedTexts()
    {
        var texts = new List<string>();
        package.Read(textPart, xml =>
        {
            if (xml.LocalName == "si")
                texts.Add(TextCell(ReadContent(xml).Text ?? "").Text);
        });
        return texts;
    }

    private Cell NumberCell(double number, string? style)
    {
        var index = int.TryParse(style, CultureInfo.InvariantCulture, out var written) ? written : 0;
        var kind = (uint)index < kindByStyle.Count ? kindByStyle[index] : CellKind.Number;
        return kind == CellKind.Date && number is >= 0 and <= LastDate
            ? new Cell(DateTime.FromOADate(number).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), kind)
            : new Cell(number.ToString("R", CultureInfo.InvariantCulture), kind);
    }
}
