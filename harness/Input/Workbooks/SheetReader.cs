using System.Globalization;
using ExcelDataReader;
using GridMaint.Experiments;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>Loads one sheet, with each formula as its saved value.</summary>
internal sealed class SheetReader(IExcelDataReader reader, SheetOutline outline)
{
    // Cells share their text, so a small file can stand for a great deal of it.
    private long characters;

    public Sheet? Read(InputFile file, ProblemList problems)
    {
        var where = new Location(file.Path, Sheet: outline.Name);
        if (outline.LastRow > Limits.TableRows + 1 || (long)outline.LastRow * outline.LastColumn > Limits.SheetCells)
        {
            var extent = $"The sheet reaches row {outline.LastRow:N0} and column {outline.LastColumn:N0}";
            var limit = $"{Limits.TableRows:N0} rows or {Limits.SheetCells:N0} cells";
            problems.Add(where, $"{extent}, past the limit of {limit}.", "Delete what lies outside the table.");
            return null;
        }

        MoveToSheet();
        var rows = new Cell[]?[outline.LastRow];
        for (var index = 0; index < rows.Length && characters <= Limits.TableBytes; index++)
            rows[index] = ReadRow(index + 1);
        if (characters > Limits.TableBytes)
        {
            var cause = $"The sheet's text is larger than the limit of {Limits.TableBytes >> 20} MB.";
            problems.Add(where, cause, "Delete the columns that are not needed.");
            return null;
        }

        FillMergedCells(rows);
        return new Sheet(outline.Name, file, rows);
    }

    private void MoveToSheet()
    {
        reader.Reset();
        while (reader.Name != outline.Name)
        {
            if (!reader.NextResult())
                throw new InvalidDataException($"The sheet {outline.Name} has no cells.");
        }
    }

    private Cell[]? ReadRow(int row)
    {
        var width = reader.Read() ? reader.FieldCount : 0;
        Cell[]? cells = null;
        for (var index = 0; index < outline.LastColumn && characters <= Limits.TableBytes; index++)
        {
            if (!outline.Faults.TryGetValue((row, index + 1), out var cell))
                cell = index < width ? CellAt(index) : Cell.Empty;
            if (cell.IsEmpty)
                continue;
            cells ??= [.. Enumerable.Repeat(Cell.Empty, outline.LastColumn)];
            cells[index] = cell;
        }

        return cells;
    }

    private Cell CellAt(int index)
    {
        switch (reader.GetValue(index))
        {
            case null:
                return Cell.Empty;
            case double number:
                var isPercentage = ShowsPercent(reader.GetNumberFormatString(index));
                var kind = isPercentage ? CellKind.Percentage : CellKind.Number;
                return new Cell(number.ToString("R", CultureInfo.InvariantCulture), kind);
            case DateTime date:
                return new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date);
            case TimeSpan time:
                return new Cell(time.ToString(), CellKind.Date);
            case var other:
                var text = Convert.ToString(other, CultureInfo.InvariantCulture) ?? "";
                characters += text.Length;
                return new Cell(Names.Clean(text));
        }
    }

    // A quoted or escaped percent sign is only a label, and leaves the number as it is.
    private static bool ShowsPercent(string? format) =>
        format is not null && format.Contains('%')
        && !format.Contains("\\%", StringComparison.Ordinal) && !format.Contains("%\"", StringComparison.Ordinal);

    /// <summary>A cell that is merged down several rows of data stands for each of them.</summary>
    private void FillMergedCells(Cell[]?[] rows)
    {
        foreach (var range in reader.MergeCells ?? [])
        {
            if (range.FromColumn >= outline.LastColumn || rows.ElementAtOrDefault(range.FromRow) is not { } top)
                continue;
            var lastRow = Math.Min(range.ToRow, rows.Length - 1);
            for (var row = range.FromRow + 1; row <= lastRow; row++)
                rows[row]?[range.FromColumn] = top[range.FromColumn] with { IsMergedCopy = true };
        }
    }
}
