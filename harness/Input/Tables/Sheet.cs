using CsvHelper;
using GridMaint.Experiments;

namespace GridMaint.Input.Tables;

/// <summary>The cells of a CSV file or of a workbook's sheet, before anything is known of their meaning.</summary>
/// <param name="Where">The file, and the sheet in it.</param>
/// <param name="File">What results record of it.</param>
/// <param name="Separator">Null in a workbook.</param>
/// <param name="Rows">Those that hold anything. They may be gone through any number of times.</param>
/// <param name="RowCount">About how many they are, so that room can be made for them at once.</param>
internal sealed record Sheet(Location Where, InputFile File, char? Separator, IEnumerable<Row> Rows, int RowCount);

/// <param name="Line">Its first, from 1.</param>
/// <param name="Cells">From the first column on.</param>
/// <param name="Malformation">What is wrong with its quotation marks, if anything.</param>
/// <param name="Lines">Its text, if quotation marks make it span several lines.</param>
internal sealed record Row(long Line, List<Cell> Cells, CsvMalformedReason? Malformation = null, string[]? Lines = null)
{
    /// <summary>Empty outside the row.</summary>
    public Cell this[int index] => index >= 0 && index < Cells.Count ? Cells[index] : Cell.Empty;

    /// <summary>As far as its last cell that holds anything.</summary>
    public int Width => Cells.FindLastIndex(cell => !cell.IsEmpty) + 1;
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
