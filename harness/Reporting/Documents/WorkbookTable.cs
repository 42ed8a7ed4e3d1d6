using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using GridMaint.Files;
using GridMaint.Reporting.Tables;

namespace GridMaint.Reporting.Documents;

/// <summary>A table as an Excel sheet: title, grouped headings, rules, real numbers, source and note.</summary>
internal sealed class WorkbookTable
{
    // Widths count digits, and heights points.
    private const int ColumnPadding = 2;
    private const double LineHeight = 13;

    private static readonly CellLook Left = new(HorizontalAlignmentValues.Left);
    private static readonly CellLook Right = new(HorizontalAlignmentValues.Right);
    private static readonly CellLook Centred = new(HorizontalAlignmentValues.Center);

    private readonly WorkbookStyles styles = new();
    private readonly List<Row> rows = [];
    private readonly List<MergeCell> merges = [];
    private readonly List<DisplayColumn> columns;
    private readonly List<int> widths;

    private WorkbookTable(TitledTable titled)
    {
        var table = titled.Table;
        columns = [.. table.Columns];
        widths = [.. table.Groups.SelectMany(WidthsOf)];

        AddParagraph(titled.Title, isBold: true);
        if (table.HasTitles)
            AddGroupTitles(table);
        AddHeaders(hasRuleAbove: !table.HasTitles);
        for (var row = 0; row < table.RowCount; row++)
            AddRow(columns.Select(column => BodyCell(column, row)));
        foreach (var line in table.Footer)
            AddParagraph(line);
        if (titled.Source is { } source)
            AddParagraph(source);
        foreach (var note in table.Notes)
            AddParagraph(note);
    }

    /// <param name="table">What to write.</param>
    /// <param name="sheetName">One of ours, since Excel restricts them.</param>
    /// <param name="file">Where to write.</param>
    public static void Write(TitledTable table, string sheetName, Stream file)
    {
        var content = new WorkbookTable(table);

        // A package must be able to read what it writes.
        using var memory = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(memory, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            book.AddNewPart<WorksheetPart>("sheet").Worksheet = content.ToWorksheet();
            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = content.styles.Build();

            // The sheet's view refers to this one, and Excel misbehaves without it.
            var views = new BookViews(new WorkbookView());
            book.Workbook = new Workbook(views, new Sheets(new Sheet { Id = "sheet", SheetId = 1, Name = sheetName }));
        }

        memory.WriteTo(file);
    }

    private static CellLook LookOf(DisplayColumn column) => column.IsText ? Left : Right;

    private static IEnumerable<int> WidthsOf(ColumnGroup group)
    {
        var shareOfTitle = 1 + (group.Title.Length / group.Columns.Count);
        static int Longest(DisplayColumn column) =>
            column.Cells.Select(cell => cell.Text).Append(column.Header).Max(text => text.Length);
        return group.Columns.Select(column => ColumnPadding + Math.Max(shareOfTitle, Longest(column)));
    }

    /// <summary>Such as "AB3". The column counts from 0.</summary>
    private static string Address(int column, int row)
    {
        static string Letters(int index) => index < 0 ? "" : $"{Letters((index / 26) - 1)}{(char)('A' + (index % 26))}";
        return $"{Letters(column)}{row}";
    }

    private Worksheet ToWorksheet()
    {
        var sized = widths.Select((width, index) =>
            new Column { Min = (uint)index + 1, Max = (uint)index + 1, Width = width, CustomWidth = true });

        // Word would paste the grid's lines as borders.
        var view = new SheetView { ShowGridLines = false, WorkbookViewId = 0 };
        return new Worksheet(new SheetViews(view), new Columns(sized), new SheetData(rows), new MergeCells(merges));
    }

    private void AddParagraph(string text, bool isBold = false)
    {
        var row = AddRow([TextCell(text, Left with { IsBold = isBold, Wraps = true })]);
        Merge(0, columns.Count);

        // Excel does not fit a row to merged cells.
        row.Height = LineHeight * text.Split('\n').Sum(line => 1 + (line.Length / widths.Sum()));
        row.CustomHeight = true;
    }

    private void AddGroupTitles(DisplayTable table)
    {
        Cell TitleCell(ColumnGroup group, DisplayColumn column)
        {
            var look = Centred with { IsBold = true, HasRuleAbove = true, HasRuleBelow = group.Title.Length > 0 };
            return TextCell(ReferenceEquals(column, group.Columns[0]) ? group.Title : "", look);
        }

        AddRow(table.Groups.SelectMany(group => group.Columns, TitleCell));
        var first = 0;
        foreach (var group in table.Groups)
        {
            Merge(first, group.Columns.Count);
            first += group.Columns.Count;
        }
    }

    private void AddHeaders(bool hasRuleAbove)
    {
        CellLook Ruled(CellLook look) => look with { HasRuleAbove = hasRuleAbove, HasRuleBelow = true };
        AddRow(columns.Select(column => TextCell(column.Header, Ruled(LookOf(column)))));
    }

    private Row AddRow(IEnumerable<Cell> cells)
    {
        var row = new Row(cells) { RowIndex = (uint)rows.Count + 1 };
        rows.Add(row);
        foreach (var (column, cell) in row.Elements<Cell>().Index())
            cell.CellReference = Address(column, rows.Count);
        return row;
    }

    /// <summary>Joins cells of the last row.</summary>
    private void Merge(int first, int count)
    {
        var range = $"{Address(first, rows.Count)}:{Address(first + count - 1, rows.Count)}";
        if (count > 1)
            merges.Add(new MergeCell { Reference = range });
    }

    private Cell BodyCell(DisplayColumn column, int row)
    {
        var cell = column.Cells[row];
        var look = LookOf(column) with { IsBold = cell.IsBold, HasRuleBelow = row == column.Cells.Count - 1 };
        if (cell.Number is not { } number)
            return TextCell(cell.Text, look);

        var style = styles.IndexOf(look with { Format = number.Pattern });
        return new Cell { CellValue = new CellValue(number.Value), StyleIndex = style };
    }

    private Cell TextCell(string text, CellLook look)
    {
        var cell = new Cell { StyleIndex = styles.IndexOf(look) };
        if (text.Length == 0)
            return cell;
        cell.DataType = CellValues.InlineString;
        cell.InlineString = new InlineString(new Text(ExcelText.Escape(text)));
        return cell;
    }
}
