namespace GridMaint.Input.Tables;

/// <summary>
/// With commas between cells, 0,04 is two cells. The row is then too long and is refused, unless a spare column takes
/// the extra cell. This warns of each row in which that may have happened. No other row has a say.
/// </summary>
internal sealed class SplitNumbers(ColumnMap map, RowWarnings doubts)
{
    private const string Remedy =
        "Write a number with a decimal point and no thousands mark. If the cells are right, write 7 as 7.0.";

    public void Inspect(Row row)
    {
        List<string>? pairs = null;
        for (var index = 0; index < row.Cells.Length - 1; index++)
        {
            if (CouldBeOneNumber(row, index) && HasSignOfExtraCell(row, index))
                (pairs ??= []).Add(Names.Quote($"{row[index].Text},{row[index + 1].Text}"));
        }

        if (pairs is not null)
            doubts.Add(row.Line, $"{string.Join(" or ", pairs)} may be one number, but is read as two cells.", Remedy);
    }

    /// <summary>Whether a numeric column holds a whole number, and the next cell could be its decimals.</summary>
    private bool CouldBeOneNumber(Row row, int index)
    {
        if (map.ColumnAt(index) is not { IsNumeric: true })
            return false;
        var whole = WrittenNumber.Of(row[index].Text).Digits;
        var decimals = WrittenNumber.Of(row[index + 1].Text).Digits;
        var isWhole = NumberText.IsDigits(whole) || (NumberText.IsAmbiguous(whole) && decimals.Length == 2);
        var hasNoMark = decimals is [>= '0' and <= '9', ..] && !decimals.AsSpan().ContainsAny('.', ',');
        return isWhole && hasNoMark && row[index + 1].HoldsNumber;
    }

    /// <summary>A number in the next column that a row may leave empty, a leading zero, or a comma left over.</summary>
    private bool HasSignOfExtraCell(Row row, int index)
    {
        var next = index + 1;
        while (map.ColumnAt(next) is { IsNumeric: true, IsOptional: false })
            next++;
        var fillsSpareColumn = map.ColumnAt(next) is null or { IsOptional: true } && row[next].HoldsNumber;
        var hasLeadingZero = next > index + 1 && row[index + 1].Text is ['0', _, ..];
        return fillsSpareColumn || hasLeadingZero || row.Cells.Length > map.Header.Headings.Count;
    }
}
