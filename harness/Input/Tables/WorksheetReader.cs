using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace GridMaint.Input.Tables;

/// <summary>Reads a workbook's sheets a row at a time, with each formula as the value that was saved with it.</summary>
internal sealed partial class WorksheetReader(WorkbookPart book)
{
    private const int Letters = 26;
    private const int LastColumn = 1 << 14;
    private const double LastDate = 2_958_465;

    private readonly List<Cell> sharedTexts = SharedTextsOf(book.SharedStringTablePart);
    private readonly List<CellKind> kindByStyle = KindsOf(book.WorkbookStylesPart?.Stylesheet);

    // A program that calculates nothing asks for this, and leaves 0 in each formula.
    private readonly bool? awaitsCalculation = book.Workbook!.CalculationProperties?.FullCalculationOnLoad?.Value;

    /// <summary>Null if the sheet is over the limit.</summary>
    public ICollection<Row>? Read(WorksheetPart sheet, Location where, ProblemList problems)
    {
        var rows = new Dictionary<long, Row>();
        var merged = new List<string>();
        var width = 0;
        foreach (var row in RowsOf(sheet, merged))
        {
            rows.Add(row.Line, row);
            width = Math.Max(width, row.Width);
            if (row.Line <= Limits.TableRows + 1 && row.Line * width <= Limits.SheetCells)
                continue;
            var extent = $"The sheet reaches row {row.Line:N0} and column {width:N0}";
            var limit = $"{Limits.TableRows:N0} rows or {Limits.SheetCells:N0} cells";
            problems.Add(where, $"{extent}, past the limit of {limit}.", "Delete what lies outside the table.");
            return null;
        }

        merged.ForEach(range => FillDown(rows, range.Split(':')));
        return rows.Values;
    }

    /// <summary>The rows that hold anything. The ranges of merged cells come after them, and are added.</summary>
    public IEnumerable<Row> RowsOf(WorksheetPart sheet, List<string> merged)
    {
        using var xml = OpenXmlReader.Create(sheet);
        long line = 0;
        while (xml.Read())
        {
            if (xml.ElementType == typeof(Xml.MergeCell))
                merged.Add(((Xml.MergeCell)xml.LoadCurrentElement()!).Reference!);
            if (xml.ElementType != typeof(Xml.Row))
                continue;
            var element = (Xml.Row)xml.LoadCurrentElement()!;
            line = element.RowIndex?.Value ?? line + 1;
            if (ReadRow(element, line) is { Width: > 0 } row)
                yield return row;
        }
    }

    private static List<Cell> SharedTextsOf(SharedStringTablePart? part)
    {
        var texts = new List<Cell>();
        using var xml = part is null ? null : OpenXmlReader.Create(part);
        while (xml?.Read() == true)
        {
            if (xml.ElementType == typeof(Xml.SharedStringItem))
                texts.Add(TextOf((Xml.SharedStringItem)xml.LoadCurrentElement()!));
        }

        return texts;
    }

    // Excel writes a control character as _x000D_, and may add a guide to pronunciation, which is no part of the text.
    private static Cell TextOf(Xml.RstType text)
    {
        var pieces = text.ChildElements.Where(piece => piece is Xml.Text or Xml.Run).Select(piece => piece.InnerText);
        return new Cell(Names.Clean(XmlConvert.DecodeName(string.Concat(pieces))));
    }

    private static List<CellKind> KindsOf(Xml.Stylesheet? styles)
    {
        var codes = new Dictionary<uint, string>();
        foreach (var format in styles?.NumberingFormats?.Elements<Xml.NumberingFormat>() ?? [])
            codes[format.NumberFormatId!] = Label().Replace(format.FormatCode?.Value ?? "", "");
        var ids = styles?.CellFormats?.Elements<Xml.CellFormat>().Select(style => style.NumberFormatId?.Value ?? 0);
        return [.. ids?.Select(id => KindOf(id, codes.GetValueOrDefault(id))) ?? []];
    }

    /// <summary>A format has a code of its own, or else is one of those that the standard numbers.</summary>
    private static CellKind KindOf(uint id, string? code)
    {
        if (code?.ToLowerInvariant().AsSpan().ContainsAny("dmyhs") ?? id is (>= 14 and <= 22) or (>= 45 and <= 47))
            return CellKind.Date;
        return code?.Contains('%') ?? id is 9 or 10 ? CellKind.Percentage : CellKind.Number;
    }

    /// <summary>What a format shows as it stands, such as "km" or [Red], and so says nothing of the number.</summary>
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[(?![hms]+\])[^\]]*\]|General", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    /// <summary>The column from 0, and the row, of a reference such as B7.</summary>
    private static (int Column, long Line) PlaceOf(string reference)
    {
        var digits = reference.AsSpan().IndexOfAnyInRange('0', '9');
        var column = 0;
        foreach (var letter in reference.AsSpan(0, digits))
            column = (column * Letters) + char.ToUpperInvariant(letter) - 'A' + 1;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(column, LastColumn);
        return (column - 1, long.Parse(reference.AsSpan(digits), CultureInfo.InvariantCulture));
    }

    private static void Put(Row row, int column, Cell cell)
    {
        while (row.Cells.Count <= column)
            row.Cells.Add(Cell.Empty);
        row.Cells[column] = cell;
    }

    /// <summary>A cell that is merged down several rows of data stands for each of them.</summary>
    private static void FillDown(Dictionary<long, Row> rows, string[] corners)
    {
        var (column, firstLine) = PlaceOf(corners[0]);
        var lastLine = Math.Min(PlaceOf(corners[^1]).Line, Limits.TableRows);
        if (rows.GetValueOrDefault(firstLine)?[column] is not { IsEmpty: false } top)
            return;
        for (var line = firstLine + 1; line <= lastLine; line++)
        {
            if (rows.TryGetValue(line, out var row))
                Put(row, column, top with { IsMergedCopy = true });
        }
    }

    private Row ReadRow(Xml.Row element, long line)
    {
        var row = new Row(line, []);
        var column = -1;
        foreach (var written in element.Elements<Xml.Cell>())
        {
            column = written.CellReference?.Value is { } reference ? PlaceOf(reference).Column : column + 1;
            if (written.HasChildren && ReadCell(written) is { IsEmpty: false } cell)
                Put(row, column, cell);
        }

        return row;
    }

    private Cell ReadCell(Xml.Cell cell)
    {
        var type = cell.DataType?.InnerText;
        var value = cell.CellValue?.Text;
        var formula = cell.CellFormula;
        if (cell.InlineString is { } text)
            return TextOf(text);

        // A formula may well give empty text, but never an empty number.
        var isUnsaved = value is null || (value == "" && type != "str") || (value == "0" && awaitsCalculation == true);
        if (formula is not null && isUnsaved)
            return new Cell($"={formula.Text}", CellKind.UnsavedFormula);
        if (formula is not null && value == "0" && type is null or "n")
            return new Cell(value, CellKind.ZeroFormula);
        return string.IsNullOrEmpty(value) ? Cell.Empty : type switch
        {
            "s" => sharedTexts[int.Parse(value, CultureInfo.InvariantCulture)],
            "e" => new Cell(value, CellKind.Error),
            "d" => new Cell(value, CellKind.Date),
            "b" => new Cell(value == "1" ? bool.TrueString : bool.FalseString),
            null or "n" when NumberText.Parse(value.Trim()) is { } number => NumberCell(number, cell),
            _ => new Cell(Names.Clean(value)),
        };
    }

    private Cell NumberCell(double number, Xml.Cell cell)
    {
        var style = cell.StyleIndex?.Value ?? 0;
        var kind = style < kindByStyle.Count ? kindByStyle[(int)style] : CellKind.Number;
        return kind == CellKind.Date && number is >= 0 and <= LastDate
            ? new Cell(DateTime.FromOADate(number).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), kind)
            : new Cell(number.ToString("R", CultureInfo.InvariantCulture), kind);
    }
}
