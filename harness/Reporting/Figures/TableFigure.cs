using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>The tables as pictures. One with too many solvers gets a row for each solver instead.</summary>
internal static class TableFigure
{
    private const int MostRows = 60;
    private const int MostLines = 130;
    private const int MostParts = 6;
    private const float RowHeight = 18;
    private const float ColumnGap = 9;
    private const float PartGap = 10;

    public static IEnumerable<Figure> Costs(FigureData data)
    {
        var table = new CostTable(data.ForTables, data.Words, MostRows).Build();
        var shown = Fits(table) ? table : new SummaryTable(data.ForTables, data.Words).Build();
        return [Of(data, "table", data.Words["table.title"], shown)];
    }

    public static IEnumerable<Figure> Comparison(FigureData data)
    {
        if (ComparisonTable.Of(data.ForTables, data.Words, MostRows) is not { } table)
            return [];
        var isBySolver = !Fits(table) && data.ForTables.Agreements.Count > 0;
        var shown = isBySolver ? AgreementTable.Of(data.ForTables, data.Words) : table;
        return [Of(data, "comparison", data.Words["comparison.title"], shown)];
    }

    private static bool Fits(DisplayTable table)
    {
        var parts = table.SplitForPage().ToList();
        return parts.Count <= MostParts && parts.Sum(LinesOf) <= MostLines;
    }

    private static Figure Of(FigureData data, string name, string title, DisplayTable table) =>
        new(data, name, title, Wording.Paragraph(table.Notes), () => LayOut(table, data)) { IsTable = true };

    private static int HeaderLines(DisplayTable table) => table.HasTitles ? 2 : 1;

    private static int LinesOf(DisplayTable table) => HeaderLines(table) + table.RowCount;

    private static Body LayOut(DisplayTable table, FigureData data)
    {
        List<List<float>> WidthsIn(DisplayTable part) => [.. part.Groups.Select(each => Widths(each, data.Style.Body))];
        bool FitsTheWidth(DisplayTable part) => WidthsIn(part).Sum(group => group.Sum()) <= data.Width;
        var split = data.Settings.IsSized ? table.Split(FitsTheWidth) : table.SplitForPage();
        var parts = split.Select(part => (Table: part, Widths: WidthsIn(part))).ToList();
        var width = MathF.Ceiling(parts.Max(part => part.Widths.Sum(group => group.Sum())));
        var partHeight = (LinesOf(table) * RowHeight) + PartGap;
        void Draw(Surface surface, SKRect area)
        {
            foreach (var (index, part) in parts.Index())
                DrawPart(surface, part.Table, part.Widths, new SKPoint(area.Left, area.Top + (index * partHeight)));
        }

        return new Body(Draw) { OwnSize = new SKSize(width, (parts.Count * partHeight) - PartGap + 2) };
    }

    private static List<float> Widths(ColumnGroup group, TextStyle text)
    {
        float Widest(DisplayColumn column) =>
            column.Cells.Select(cell => cell.Text).Append(column.Header).Distinct().Max(text.Width);
        var widths = group.Columns.Select(column => Widest(column) + ColumnGap).ToList();
        var forTitle = Math.Max(0, text.Bold.Width(group.Title) + ColumnGap - widths.Sum());
        return widths.ConvertAll(width => width + (forTitle / widths.Count));
    }

    private static void DrawPart(Surface surface, DisplayTable table, List<List<float>> widths, SKPoint corner)
    {
        var right = corner.X + widths.Sum(group => group.Sum());
        var bodyTop = corner.Y + (HeaderLines(table) * RowHeight);
        for (var row = 1; row < table.RowCount; row += 2)
            surface.Fill(SKRect.Create(corner.X, bodyTop + (row * RowHeight), right - corner.X, RowHeight), Pen.Band);
        surface.Rule(corner.X, right, corner.Y, 1.2f);
        surface.Rule(corner.X, right, bodyTop, 0.7f);
        surface.Rule(corner.X, right, bodyTop + (table.RowCount * RowHeight), 1.2f);

        var left = corner.X;
        foreach (var (group, groupWidths) in table.Groups.Zip(widths))
        {
            if (group.Title.Length > 0)
                DrawTitle(surface, group.Title, SKRect.Create(left, corner.Y, groupWidths.Sum(), RowHeight));
            foreach (var (column, width) in group.Columns.Zip(groupWidths))
            {
                DrawColumn(surface, column, SKRect.Create(left, bodyTop - RowHeight, width, RowHeight));
                left += width;
            }
        }
    }

    private static void DrawTitle(Surface surface, string title, SKRect area)
    {
        surface.Write(title, area.MidX, area.MidY, surface.Style.Body.Bold, SKTextAlign.Center);
        surface.Rule(area.Left + (ColumnGap / 2), area.Right - (ColumnGap / 2), area.Bottom, 0.5f);
    }

    private static void DrawColumn(Surface surface, DisplayColumn column, SKRect header)
    {
        var x = column.IsText ? header.Left + (ColumnGap / 2) : header.Right - (ColumnGap / 2);
        var align = column.IsText ? SKTextAlign.Left : SKTextAlign.Right;
        foreach (var (line, cell) in column.Cells.Prepend(new DisplayCell(column.Header)).Index())
        {
            var style = surface.Style.Body with { IsBold = cell.IsBold };
            surface.Write(cell.Text, x, header.MidY + (line * RowHeight), style, align);
        }
    }
}
