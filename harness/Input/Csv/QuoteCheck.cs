using System.Text;
using CsvHelper;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Csv;

/// <summary>Tells a note of several lines from a stray quotation mark that swallows the rows below it.</summary>
internal sealed class QuoteCheck(CsvRows row, Layout layout, ProblemList problems)
{
    private const int RowsSampled = 10_000;

    private HashSet<string>? knownCells;

    public bool IsSound()
    {
        if (row.Malformation == CsvMalformedReason.UnterminatedQuote)
        {
            problems.Add(Here(), "A quotation mark is never closed.", "Close it or remove it.");
            return false;
        }

        return !row.Raw.ContainsAny((byte)'\n', (byte)'\r') || IsOneRow();
    }

    private static string KeyOf(Column column, string text) => $"{column.Name}:{text}";

    private Location Here() => layout.Source.Where.At(row.Line);

    private bool IsOneRow()
    {
        var lines = Encoding.UTF8.GetString(row.Raw).ReplaceLineEndings("\n").Split('\n');
        var lastRequired = layout.Columns.Where(column => column.Need == Need.Required).Max(layout.IndexOf);
        var wideLines = lines.Select(CellsOf).Where(cells => cells.Length > lastRequired).ToList();
        if (wideLines.Count < 2 && row.Malformation != CsvMalformedReason.TextAfterClosingQuote)
            return true;

        const string Remedy = "Close or remove the quotation mark.";
        var cause = $"A quotation mark makes one row of {lines.Length:N0} lines, from this one on.";
        var ownRows = row.Line == layout.Header.Line ? 0 : 1;
        var isBroken = row.Malformation is not null && wideLines.Count > 1;
        if (isBroken || wideLines.Count(LooksLikeData) > ownRows)
        {
            problems.Add(Here(), cause, Remedy);
            return false;
        }

        problems.Warn(Here(), cause, "If they are rows of their own, close or remove it.");
        return true;
    }

    private string[] CellsOf(string line) =>
        Array.ConvertAll(line.Split(layout.Source.Separator!.Value), cell => Names.Clean(cell).Trim('"'));

    /// <summary>Whether it has a number where one belongs, or a name that another row has in that column.</summary>
    private bool LooksLikeData(string[] cells)
    {
        knownCells ??= SampleCells();
        return layout.Columns.Any(column =>
        {
            var text = cells.ElementAtOrDefault(layout.IndexOf(column)) ?? "";
            return column.IsNumeric ? WrittenNumber.Of(text).IsNumber : knownCells.Contains(KeyOf(column, text));
        });
    }

    private HashSet<string> SampleCells()
    {
        var cells = new HashSet<string>(Names.Comparer);
        using var rows = layout.Source.Open();
        for (var count = 0; count < RowsSampled && rows.MoveBelow(layout.LastHeaderLine); count++)
        {
            foreach (var column in layout.Columns.Where(column => !rows[layout.IndexOf(column)].IsEmpty))
                cells.Add(KeyOf(column, rows[layout.IndexOf(column)].Text));
        }

        return cells;
    }
}
