using GridMaint.Input.Tables;

namespace GridMaint.Input.Csv;

/// <summary>
/// In a comma-separated file, 0,04 is two cells. The row is then too long, unless a spare column takes the overflow.
/// This tells such overflow from a column that has numbers of its own.
/// </summary>
internal sealed class SpillCheck
{
    private readonly Layout layout;
    private readonly ProblemList problems;
    private readonly bool[] isNumeric;
    private readonly bool[] isRequired;
    private readonly Dictionary<Heading, bool> hasOwnNumbers = [];
    private bool hasWarned;

    private SpillCheck(Layout layout, ProblemList problems)
    {
        this.layout = layout;
        this.problems = problems;
        isNumeric = new bool[layout.Header.Headings.Length + 1];
        isRequired = new bool[isNumeric.Length];
        foreach (var column in layout.Columns)
        {
            isNumeric[layout.IndexOf(column)] = column.IsNumeric;
            isRequired[layout.IndexOf(column)] = column.Need == Need.Required;
        }
    }

    public static SpillCheck? For(Layout layout, ProblemList problems) =>
        layout.Source.Separator == ',' ? new SpillCheck(layout, problems) : null;

    public bool IsSound(IRows row)
    {
        for (var index = 0; index < layout.Header.Headings.Length - 1; index++)
        {
            if (isNumeric[index] && !IsInnocent(row, index))
                return false;
        }

        var last = layout.Header.Headings.Length - 1;
        if (HasPushedOutEmptyCell(row, last))
            WarnOnce(row, last - 1);
        return true;
    }

    private static bool HasLeadingZero(string text) => text is ['0', >= '0' and <= '9', ..];

    private static bool IsYear(string text) => text is ['1', '9', _, _] or ['2', '0', _, _];

    private bool MaySplitAt(IRows row, int index)
    {
        if (!isNumeric[index])
            return false;
        var whole = WrittenNumber.Of(row[index].Text).Digits;
        var hasOnlyThousands = NumberText.IsAmbiguous(whole) && row[index + 1].Text.Length == 2;
        if (!NumberText.IsDigits(whole) && !hasOnlyThousands)
            return false;
        var decimals = WrittenNumber.Of(row[index + 1].Text).Digits;
        return decimals is [>= '0' and <= '9', ..] && NumberText.Parse($"0.{decimals}") is not null;
    }

    /// <summary>The column after this run of numeric ones, unless a number there would be refused anyway.</summary>
    private Heading? SpareAfter(int index)
    {
        while (isNumeric[index])
            index++;
        return index < layout.Header.Headings.Length && !isRequired[index] ? layout.Header.Headings[index] : null;
    }

    private bool IsInnocent(IRows row, int index)
    {
        var decimals = row[index + 1].Text;
        if (isNumeric[index + 1] && HasLeadingZero(decimals) && NumberText.IsDigits(decimals) && MaySplitAt(row, index))
            return Refuse(row, index);

        var spare = SpareAfter(index);
        var overflow = spare is null ? "" : row[spare.Index].Text;
        if (spare is null || !MaySplitAt(row, index) || !WrittenNumber.Of(overflow).IsNumber || HasOwnNumbers(spare))
            return true;

        var isForWords = spare.Text.Length == 0 || spare.Means(Synonyms.Notes) || !layout.Unread.Contains(spare);
        var isPlainlyOverflow = HasLeadingZero(decimals) ? !spare.Means("id") : isForWords && !IsYear(overflow);
        if (isPlainlyOverflow)
            return Refuse(row, index);
        WarnOnce(row, index);
        return true;
    }

    /// <summary>An optional number that was left empty takes overflow too, and its comma is then left over.</summary>
    private bool HasPushedOutEmptyCell(IRows row, int last)
    {
        if (row.Width <= last + 1 || !isNumeric[last] || isRequired[last] || !NumberText.IsDigits(row[last].Text))
            return false;
        var before = row[last - 1].Text;
        return !isRequired[last - 1] && before is [.., >= '0' and <= '9'] && !before.Contains('.');
    }

    private void WarnOnce(IRows row, int index)
    {
        if (!hasWarned)
            problems.Warn(layout.Source.Where.At(row.Line), Cause(row, index), Remedy(row, index));
        hasWarned = true;
    }

    private bool HasOwnNumbers(Heading spare)
    {
        if (!hasOwnNumbers.ContainsKey(spare))
            hasOwnNumbers[spare] = HasNumberWithoutSplit(spare.Index);
        return hasOwnNumbers[spare];
    }

    private bool HasNumberWithoutSplit(int spare)
    {
        using var rows = layout.Source.Open();
        while (rows.MoveBelow(layout.LastHeaderLine))
        {
            var holdsNumber = WrittenNumber.Of(rows[spare].Text).IsNumber;
            if (holdsNumber && !Enumerable.Range(0, spare).Any(index => MaySplitAt(rows, index)))
                return true;
        }

        return false;
    }

    private bool Refuse(IRows row, int index)
    {
        problems.Add(layout.Source.Where.At(row.Line), Cause(row, index), Remedy(row, index));
        return false;
    }

    private static string Cause(IRows row, int index) =>
        $"{Names.Quote($"{row[index].Text},{row[index + 1].Text}")} may be one number, but its comma makes two cells.";

    private static string Remedy(IRows row, int index) =>
        $"Use a decimal point and no thousands mark. If they are two cells, write the first as {row[index].Text}.0.";
}
