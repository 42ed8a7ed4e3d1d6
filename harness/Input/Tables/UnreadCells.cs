namespace GridMaint.Input.Tables;

/// <summary>Warns of whatever a table holds outside the columns and rows that are read.</summary>
internal sealed class UnreadCells(Layout layout, TableSchema schema, ProblemList problems)
{
    private const int MostNamed = 20;
    private const string UnitAdvice = "A unit goes in brackets in its column's heading.";

    private readonly List<Heading> emptySoFar = [.. layout.Unread];
    private readonly List<Heading> filled = [];

    /// <summary>A title is passed over, unless it seems to give a unit.</summary>
    public void ReportAboveHeader()
    {
        var where = layout.Source.Where;
        var withData = new List<long>();
        using var rows = layout.Source.Open();
        while (rows.MoveNext() && rows.Line < layout.Header.Line)
        {
            var texts = Array.FindAll(rows.Texts(), text => text.Length > 0);
            if (texts.Length > 1)
                withData.Add(rows.Line);
            else if (texts is [var title] && Unit.MentionsScale(title))
                problems.Warn(where.At(rows.Line), $"The title {Names.Quote(title)} is not read.", UnitAdvice);
        }

        if (withData.Count == 0)
            return;
        var cause = withData.Count == 1
            ? "This row is above the header, so it is not read."
            : $"{withData.Count} rows, from this one on, are above the header, so they are not read.";
        problems.Warn(where.At(withData[0]), cause, $"Data goes below {layout.Header.Where.LineName}.");
    }

    public void Inspect(IRows row)
    {
        for (var position = emptySoFar.Count - 1; position >= 0; position--)
        {
            var heading = emptySoFar[position];
            if (heading.Index >= row.Width || row[heading.Index].IsEmpty)
                continue;
            emptySoFar.RemoveAt(position);
            if (heading.Text.Length > 0)
                filled.Add(heading);
            else
                ReportWithoutHeading(row, heading.Index);
        }
    }

    public void ReportColumns()
    {
        if (filled.Count == 0)
            return;
        var names = filled.OrderBy(heading => heading.Index).Select(heading => Names.Quote(heading.Text));
        var list = string.Join(", ", names.Take(MostNamed));
        if (filled.Count > MostNamed)
            list += $" and {filled.Count - MostNamed} more";
        var cause = filled.Count == 1 ? $"The column {list} is not read." : $"The columns {list} are not read.";
        var known = string.Join(", ", schema.Columns.Select(column => column.Name));
        problems.Warn(layout.Header.Where, cause, $"This table's columns are {known}.");
    }

    private void ReportWithoutHeading(IRows row, int index)
    {
        var first = Names.Quote(row[index].Text);
        var cause = $"Column {index + 1} has no heading, so {first} and all below it are not read.";
        problems.Warn(layout.Source.Where.At(row.Line), cause, "Name the column, or move the cells.");
    }
}
