using GridMaint.Reporting.Tables;
using ScottPlot;

namespace GridMaint.Reporting.Figures;

internal static class TableFigure
{
    private const float Margin = 10;
    private const float RowHeight = 18;
    private const float ColumnGap = 14;

    public static IEnumerable<Figure> Of(FigureData data) => [new("table", data.Summary.Manifest.Name, () => Draw(DisplayTable.Of(data.Summary, data.Words, FigureSet.MostByDefault)))];

    private static Drawing Draw(DisplayTable table)
    {
        var parts = table.SplitForPage().Select(part => (Table: part, Edges: ColumnEdges(part))).ToList();
        var width = MathF.Ceiling(parts.Max(part => part.Edges[^1]) + Margin);
        var note = Typography.Wrap(table.Note, width - (2 * Margin), Typography.Small);
        var partHeight = (table.RowCount + 2.6f) * RowHeight;
        var height = MathF.Ceiling((2 * Margin) + (parts.Count * partHeight) + (note.Count * Typography.LineHeight(Typography.Small)));

        var sheet = Sheet.New(width, height);
        foreach (var (index, part) in parts.Index())
            DrawPart(sheet, part.Table, part.Edges, Margin + (index * partHeight));
        foreach (var (index, line) in note.Index())
            sheet.Write(line, Margin, Margin + (parts.Count * partHeight) + (index * Typography.LineHeight(Typography.Small)), Typography.Small, color: Pen.Grey);
        return new Drawing(width, height, [new Panel(0, 0, width, height, [sheet])]);
    }

    private static List<float> ColumnEdges(DisplayTable table)
    {
        List<float> edges = [Margin];
        foreach (var group in table.Groups)
        {
            var widths = group.Select(column => ColumnGap + column.Cells.Select(cell => cell.Text).Append(column.Header).Max(text => Typography.Width(text, Typography.Body, bold: true))).ToList();
            var forLabel = Math.Max(0, Typography.Width(group.Key, Typography.Body, bold: true) + ColumnGap - widths.Sum()) / widths.Count;
            foreach (var width in widths)
                edges.Add(edges[^1] + width + forLabel);
        }

        return edges;
    }

    private static void DrawPart(Plot sheet, DisplayTable table, List<float> edges, float top)
    {
        float Line(double row) => (float)(top + (row * RowHeight));
        for (var row = 1; row < table.RowCount; row += 2)
            sheet.Fill(edges[0], edges[^1], Line(row + 2), Line(row + 3), Pen.Band);
        foreach (var (row, weight) in new[] { (0, 1.2f), (2, 0.7f), (table.RowCount + 2, 1.2f) })
            sheet.Rule(edges[0], Line(row), edges[^1], Line(row), weight);

        var index = 0;
        foreach (var group in table.Groups)
        {
            var (left, right) = (edges[index] + (ColumnGap / 2), edges[index + group.Count()] - (ColumnGap / 2));
            sheet.Write(group.Key, (left + right) / 2, Line(0.5), Typography.Body, Alignment.MiddleCenter, bold: true);
            if (index > 0)
                sheet.Rule(left, Line(1), right, Line(1), 0.5f);
            foreach (var column in group)
            {
                var (x, alignment) = column.IsText ? (edges[index] + (ColumnGap / 2), Alignment.MiddleLeft) : (edges[index + 1] - (ColumnGap / 2), Alignment.MiddleRight);
                foreach (var (row, cell) in column.Cells.Prepend(new DisplayCell(column.Header)).Index())
                    sheet.Write(cell.Text, x, Line(row + 1.5), Typography.Body, alignment, cell.IsBold);
                index++;
            }
        }
    }
}
