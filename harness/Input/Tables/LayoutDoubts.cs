namespace GridMaint.Input.Tables;

/// <summary>Warns of cells that are not read, or that may not be where their writer meant them.</summary>
internal sealed class LayoutDoubts(Layout layout, RowWarnings warnings)
{
    private const int MostNamed = 20;

    private readonly Header header = layout.Header;
    private readonly HashSet<int> unreadColumns = [];
    private readonly Dictionary<int, bool> hasOwnNumbers = [];

    /// <summary>Says so if quotation marks join lines of which two have enough cells to be rows.</summary>
    public static string? JoinedRows(Row row, Layout layout)
    {
        var separator = layout.Header.Sheet.Separator;
        var fewestSeparators = layout.Schema.Required.Length - 1;
        var fullLines = row.Lines?.Count(line => line.Count(letter => letter == separator) >= fewestSeparators);
        return fullLines > 1 ? $"A quotation mark makes one row of {row.Lines!.Length:N0} lines from here on." : null;
    }

    public void Inspect(Row row)
    {
        if (row.Line < header.Line)
            WarnAboveHeader(row);
        else if (row.Lines is not null && JoinedRows(row, layout) is { } cause)
            warnings.Add(row.Line, cause, "If they are rows of their own, close or remove it.");
        if (row.Line <= layout.LastHeaderLine)
            return;

        for (var index = 0; index < row.Cells.Count; index++)
        {
            if (ColumnAt(index) is null && !row[index].IsEmpty && unreadColumns.Add(index) && HeadingAt(index) == "")
                WarnWithoutHeading(row, index);
            else if (header.Sheet.Separator == ',' && MayBeSplit(row, index))
                WarnOfSplit(row, index);
        }
    }

    public void WarnOfUnreadColumns()
    {
        if (unreadColumns.Count == 0)
            return;
        var names = unreadColumns.Order().Select(HeadingAt).Where(text => text.Length > 0).Select(Names.Quote).ToList();
        var list = string.Join(", ", names.Take(MostNamed));
        if (names.Count > MostNamed)
            list += $" and {names.Count - MostNamed} more";
        var cause = names.Count == 1 ? $"The column {list} is not read." : $"The columns {list} are not read.";
        var known = string.Join(", ", layout.Schema.Columns.Select(column => column.Name));
        if (names.Count > 0)
            warnings.Add(header.Line, cause, $"This table's columns are {known}.");
    }

    private Column? ColumnAt(int index) => index < layout.Columns.Length ? layout.Columns[index] : null;

    private string HeadingAt(int index) => index < header.Headings.Count ? header.Headings[index].Text : "";

    /// <summary>
    /// With commas between cells, 0,04 is two cells. The row is then too long and is refused, unless a spare column
    /// takes the overflow. The signs of that are a leading zero, a number in the spare column, or a comma left over.
    /// </summary>
    private bool MayBeSplit(Row row, int index)
    {
        if (!LooksLikeOneNumber(row, index))
            return false;
        var spare = index + 1;
        while (ColumnAt(spare) is { IsNumeric: true })
            spare++;
        var isSpare = ColumnAt(spare) is null or { IsOptional: true };
        var overflows = isSpare && row[spare].HoldsNumber && !HasOwnNumbers(spare);
        var hasLeadingZero = spare > index + 1 && row[index + 1].Text is ['0', _, ..];
        return overflows || hasLeadingZero || row.Cells.Count > header.Headings.Count;
    }

    private bool LooksLikeOneNumber(Row row, int index)
    {
        if (ColumnAt(index) is not { IsNumeric: true } || row[index + 1].IsEmpty)
            return false;
        var whole = WrittenNumber.Of(row[index].Text).Digits;
        var decimals = WrittenNumber.Of(row[index + 1].Text).Digits;
        var isWhole = NumberText.IsDigits(whole) || (NumberText.IsAmbiguous(whole) && decimals.Length == 2);
        var hasNoMark = decimals is [>= '0' and <= '9', ..] && !decimals.AsSpan().ContainsAny('.', ',');
        return isWhole && hasNoMark && row[index + 1].HoldsNumber;
    }

    /// <summary>Whether the column has a number in some row where no comma can have put it there.</summary>
    private bool HasOwnNumbers(int spare)
    {
        bool HasSplit(Row row) => Enumerable.Range(0, spare).Any(index => LooksLikeOneNumber(row, index));
        if (!hasOwnNumbers.ContainsKey(spare))
            hasOwnNumbers[spare] = layout.DataRows.Any(row => row[spare].HoldsNumber && !HasSplit(row));
        return hasOwnNumbers[spare];
    }

    private void WarnOfSplit(Row row, int index) => warnings.Add(
        row.Line,
        $"{Names.Quote($"{row[index].Text},{row[index + 1].Text}")} may be one number, but is read as two cells.",
        "For one number, use a decimal point and no thousands mark. For two, write the first like 7.0.");

    private void WarnWithoutHeading(Row row, int index) => warnings.Add(
        row.Line,
        $"Column {index + 1} has no heading, so {Names.Quote(row[index].Text)} and all below it are not read.",
        $"Name column {index + 1}, or move the cells.");

    /// <summary>A title, which is one cell, is passed over unless it seems to give a unit.</summary>
    private void WarnAboveHeader(Row row)
    {
        const string UnitAdvice = "A unit goes in brackets in its column's heading.";
        if (row.Cells.FindAll(cell => !cell.IsEmpty) is not [var title])
            warnings.Add(row.Line, "This row is above the header, so it is not read.", "Data goes below the header.");
        else if (Unit.MentionsScale(title.Text))
            warnings.Add(row.Line, $"The title {Names.Quote(title.Text)} is not read.", UnitAdvice);
    }
}
