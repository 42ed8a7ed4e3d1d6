using CsvHelper;
using GridMaint.Experiments;

namespace GridMaint.Input.Tables;

/// <summary>The cells of a CSV file or of a workbook's sheet, before anything is known of their meaning.</summary>
/// <param name="Where">The file, and the sheet in it.</param>
/// <param name="File">What results record of it.</param>
/// <param name="Separator">Null in a workbook.</param>
/// <param name="Rows">
/// Those that hold anything. They may be gone through any number of times, but each is valid only until the next.
/// </param>
/// <param name="RowCount">About how many they are, so that room can be made for them at once.</param>
internal sealed record Sheet(Location Where, InputFile File, char? Separator, IEnumerable<Row> Rows, int RowCount);

internal sealed class Row(long line, Cell[] cells)
{
    /// <summary>Its first, from 1.</summary>
    public long Line { get; set; } = line;

    /// <summary>From the first column on.</summary>
    public Cell[] Cells { get; set; } = cells;

    /// <summary>What is wrong with its quotation marks, if anything.</summary>
    public CsvMalformedReason? Malformation { get; set; }

    /// <summary>Its text, if quotation marks make it span several lines.</summary>
    public string[]? Lines { get; set; }

    /// <summary>Whether it has one cell alone, with a space or a colon in it.</summary>
    public bool IsProse => Array.FindIndex(Cells, cell => !cell.IsEmpty) is var first
        && !HasContentFrom(first + 1)
        && this[first].Text.AsSpan().ContainsAny(" :\n\u00A0");

    /// <summary>Empty outside the row.</summary>
    public Cell this[int index] => index >= 0 && index < Cells.Length ? Cells[index] : Cell.Empty;

    /// <summary>Whether any cell holds anything, from this place on.</summary>
    public bool HasContentFrom(int index)
    {
        while (index < Cells.Length && Cells[index].IsEmpty)
            index++;
        return index < Cells.Length;
    }
}

/// <param name="Text">Cleaned of stray spaces. A workbook's number has a decimal point and no thousands mark.</param>
/// <param name="Kind">What the file says that it is. A CSV file has only text.</param>
/// <param name="IsMergedCopy">Whether it only repeats the top of a cell that is merged down several rows.</param>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text, bool IsMergedCopy = false)
{
    public const string HowToRecalculate =
        "Recalculate the workbook (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it, or type the value.";

    public static readonly Cell Empty = new("");

    public bool IsEmpty => Text.Length == 0;

    public bool HoldsNumber => WrittenNumber.Of(Text).IsNumber;
}

internal enum CellKind
{
    Text,
    Number,

    /// <summary>A number that is shown as a percentage. Its text is the fraction.</summary>
    Percentage,

    /// <summary>A formula saved as 0, which some programs write in place of calculating it.</summary>
    ZeroFormula,
    UnsavedFormula,
    Date,
    Error,
}
