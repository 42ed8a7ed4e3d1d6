using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

internal sealed record LegendEntry(string Text, Pen Pen);

/// <summary>The legend under all of a figure's charts: one line if it fits, and otherwise even columns.</summary>
internal sealed class LegendBox
{
    private const float LineSymbolWidth = 26;
    private const float MarkerSymbolWidth = 9;
    private const float SymbolPadding = 4;
    private const float ColumnGap = 13;
    private const float RowGap = 2;
    private const float Above = 4;
    private const int MostLines = 3;

    // With more entries than this, a last row of one reads as the end of a list and not as a stray.
    private const int MostWithNoneAlone = 4;

    private readonly TextStyle text;
    private readonly List<Item[]> rows;
    private readonly List<float> columnWidths;

    public LegendBox(IReadOnlyList<LegendEntry> entries, float width, FigureStyle style)
    {
        text = style.Body;
        var items = entries.Select(entry => ItemOf(entry, width)).ToList();
        var arrangements = Enumerable.Range(1, items.Count).Select(down => Arrange(items, down));
        bool Suits(List<Item[]> some) => WidthsOf(some).Sum() - ColumnGap <= width && !LeavesOneAlone(some);
        rows = arrangements.FirstOrDefault(Suits) ?? [.. items.Chunk(1)];
        columnWidths = WidthsOf(rows);
    }

    public float Height => rows.Count == 0 ? 0 : Above + rows.Sum(HeightOf);

    public void Draw(Surface surface, float left, float top)
    {
        top += Above;
        foreach (var row in rows)
        {
            foreach (var (column, item) in row.Index())
                Draw(surface, item, left + columnWidths.Take(column).Sum(), top, SymbolWidthIn(rows, column));
            top += HeightOf(row);
        }
    }

    private static List<Item[]> Arrange(List<Item> items, int down) =>
        [.. items.Chunk((items.Count + down - 1) / down)];

    private static bool LeavesOneAlone(List<Item[]> rows) =>
        rows is [{ Length: > 1 }, .., { Length: 1 }] && rows.Sum(row => row.Length) <= MostWithNoneAlone;

    private static IEnumerable<Item> Column(List<Item[]> rows, int column) =>
        rows.Where(row => row.Length > column).Select(row => row[column]);

    private static float SymbolWidthIn(List<Item[]> rows, int column) =>
        Column(rows, column).Any(item => item.Pen.Dash is not null) ? LineSymbolWidth : MarkerSymbolWidth;

    private static List<float> WidthsOf(List<Item[]> rows)
    {
        float WidthOf(int column) =>
            SymbolWidthIn(rows, column) + SymbolPadding + Column(rows, column).Max(item => item.Width) + ColumnGap;
        return [.. Enumerable.Range(0, rows.FirstOrDefault()?.Length ?? 0).Select(WidthOf)];
    }

    private float HeightOf(Item[] row) => (row.Max(item => item.Lines.Count) * text.LineHeight) + RowGap;

    private Item ItemOf(LegendEntry entry, float width)
    {
        var room = width - LineSymbolWidth - SymbolPadding;
        var wrapped = text.Wrap(entry.Text, room);
        var lines = wrapped.Count is > 0 and <= MostLines ? wrapped : [text.Shorten(entry.Text, room)];
        return new Item(lines, lines.Max(text.Width), entry.Pen);
    }

    private void Draw(Surface surface, Item item, float left, float top, float symbolWidth)
    {
        var middle = top + (text.LineHeight / 2);
        surface.Line(item.Pen, new SKPoint(left, middle), new SKPoint(left + symbolWidth, middle));
        surface.Mark(item.Pen, new SKPoint(left + (symbolWidth / 2), middle));
        surface.Write(item.Lines, left + symbolWidth + SymbolPadding, top, text);
    }

    private sealed record Item(List<string> Lines, float Width, Pen Pen);
}
