using System.Globalization;
using System.Xml;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>Puts a sheet's cells in their rows and columns. One that states no place follows the last.</summary>
internal sealed class WorksheetReader(WorkbookPackage package, string part, CellReader cells)
{
    private const int Letters = 26;
    private const int MostColumns = 1 << 14;

    private readonly Dictionary<long, Row> rows = [];
    private readonly List<string> mergedRanges = [];
    private readonly List<Cell> openCells = [];
    private long openLine = -1;
    private bool hasRowNumber;
    private long line;
    private int column;
    private long lastLine;
    private int width;

    private bool IsOverLimit => lastLine > Limits.TableRows + 1 || lastLine * width > Limits.SheetCells;

    /// <summary>Reads only as far as the first cell that holds anything.</summary>
    public bool HasContent()
    {
        package.Read(part, ReadElement, isDone: () => width > 0);
        return width > 0;
    }

    /// <summary>The rows that hold anything, from the top. Null if the sheet is over the limit.</summary>
    public List<Row>? Read(Location where, ProblemList problems)
    {
        package.Read(part, ReadElement, isDone: () => IsOverLimit);
        if (IsOverLimit)
        {
            var extent = $"The sheet reaches row {lastLine:N0} and column {width:N0}";
            var limit = $"{Limits.TableRows:N0} rows or {Limits.SheetCells:N0} cells";
            problems.Add(where, $"{extent}, past the limit of {limit}.", "Delete what lies outside the table.");
            return null;
        }

        CloseRow();
        mergedRanges.ForEach(range => FillDown(range.Split(':')));
        return [.. rows.Values.OrderBy(row => row.Line)];
    }

    /// <summary>The column and row, from 1, of a reference such as B7. Each is 0 if the reference lacks it.</summary>
    private static (int Column, long Line) PlaceOf(string? reference)
    {
        var (column, line) = (0, 0L);
        foreach (var letter in reference ?? "")
        {
            if (char.IsAsciiLetter(letter))
                column = Math.Min(MostColumns + 1, (column * Letters) + char.ToUpperInvariant(letter) - 'A' + 1);
            else if (char.IsAsciiDigit(letter))
                line = Math.Min(int.MaxValue, (line * 10) + letter - '0');
        }

        return (column, line);
    }

    private void ReadElement(XmlReader xml)
    {
        if (xml.LocalName == "c")
            ReadCell(xml);
        else if (xml.LocalName == "row")
            StartRow(xml["r"]);
        else if (xml.LocalName == "mergeCell")
            mergedRanges.Add(xml["ref"] ?? "");
    }

    private void StartRow(string? number)
    {
        hasRowNumber = int.TryParse(number, CultureInfo.InvariantCulture, out var written) && written >= 0;
        line = hasRowNumber ? written : line + 1;
        column = 0;
    }

    private void ReadCell(XmlReader xml)
    {
        var place = PlaceOf(xml["r"]);
        column = place.Column > 0 ? place.Column : column + 1;
        line = hasRowNumber || place.Line == 0 ? line : place.Line;
        if (cells.Read(xml) is not { IsEmpty: false } cell)
            return;
        if (column > MostColumns)
            throw new FormatException($"Row {line} has a cell beyond the last column that a sheet can have.");

        (lastLine, width) = (Math.Max(lastLine, line), Math.Max(width, column));
        Put(cell, line, column);
    }

    private void Put(Cell cell, long atLine, int atColumn)
    {
        if (atLine != openLine)
        {
            CloseRow();
            openLine = atLine;
            if (rows.TryGetValue(atLine, out var earlier))
                openCells.AddRange(earlier.Cells);
        }

        while (openCells.Count < atColumn)
            openCells.Add(Cell.Empty);
        openCells[atColumn - 1] = cell;
    }

    private void CloseRow()
    {
        if (openCells.Count > 0)
            rows[openLine] = new Row(openLine, openCells.ToArray());
        openCells.Clear();
        openLine = -1;
    }

    /// <summary>A cell that is merged down several rows of data stands for each of them.</summary>
    private void FillDown(string[] corners)
    {
        var (first, last) = (PlaceOf(corners[0]), PlaceOf(corners[^1]));
        if (rows.GetValueOrDefault(first.Line)?[first.Column - 1] is not { IsEmpty: false } top)
            return;
        for (var below = first.Line + 1; below <= Math.Min(last.Line, lastLine); below++)
        {
            if (rows.ContainsKey(below))
                Put(top with { IsMergedCopy = true }, below, first.Column);
        }

        CloseRow();
    }
}
