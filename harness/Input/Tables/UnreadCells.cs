namespace GridMaint.Input.Tables;

/// <summary>Warns of the cells of a table that are not read. Where they look like its data, that is a doubt.</summary>
internal sealed class UnreadCells(ColumnMap map, RowWarnings warnings, RowWarnings doubts)
{
    private const int MostNamed = 20;

    private readonly Header header = map.Header;
    private readonly HashSet<int> unreadColumns = [];

    /// <summary>A title, which is one cell, is passed over unless it seems to give a unit.</summary>
    public void WarnOfRowAboveHeader(Row row)
    {
        const string UnitAdvice = "If it gives a unit, put that in brackets in the column's heading.";
        var cells = Array.FindAll(row.Cells, cell => !cell.IsEmpty);
        var kind = cells.Length >= map.Schema.Required.Length - 1 ? doubts : warnings;
        if (cells is not [var title])
            kind.Add(row.Line, "This row is above the header, so it is not read.", "Data goes below the header.");
        else if (Unit.MentionsScale(title.Text))
            doubts.Add(row.Line, $"The title {Names.Quote(title.Text)} is not read.", UnitAdvice);
    }

    public void Inspect(Row row)
    {
        for (var index = 0; index < row.Cells.Length; index++)
        {
            if (map.ColumnAt(index) is null && !row[index].IsEmpty && unreadColumns.Add(index))
                WarnIfWithoutHeading(row, index);
        }
    }

    public void WarnOfColumns()
    {
        var names = new List<string>();
        foreach (var heading in header.Headings.FindAll(each => each.Text != "" && unreadColumns.Contains(each.Index)))
        {
            var name = Names.Quote(heading.Text);
            if (Array.Find(map.Schema.Columns, column => IsAbsentButNamedBy(column, heading)) is { } absent)
                doubts.Add(header.Line, $"The column {name} is not read.", HowToHaveRead(absent), topic: name);
            else
                names.Add(name);
        }

        var list = string.Join(", ", names.Take(MostNamed));
        if (names.Count > MostNamed)
            list += $" and {names.Count - MostNamed} more";
        var cause = names.Count == 1 ? $"The column {list} is not read." : $"The columns {list} are not read.";
        if (names.Count > 0)
            warnings.Add(header.Line, cause, remedy: "");
    }

    private static string HowToHaveRead(Column absent) => $"If it holds the {absent.Name}, call it '{absent.Name}'.";

    private bool IsAbsentButNamedBy(Column column, Heading heading) =>
        map.IndexOf(column) < 0 && Synonyms.Means(heading.Name, column.Name);

    private void WarnIfWithoutHeading(Row row, int index)
    {
        var cause = $"Column {index + 1} has no heading, so {Names.Quote(row[index].Text)} and all below it";
        if (index >= header.Headings.Count || header.Headings[index].Text == "")
            warnings.Add(row.Line, $"{cause} are not read.", remedy: "", topic: cause);
    }
}
