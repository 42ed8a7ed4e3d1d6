namespace GridMaint.Input.Tables;

/// <summary>Gives each column of a schema its heading.</summary>
internal sealed class ColumnMatcher(HeaderRow header, TableSchema schema, ProblemList problems)
{
    private readonly Dictionary<Column, Heading> matched = [];
    private readonly List<Heading> free = [.. header.Headings];

    /// <summary>Null if a required column is missing, or if any is in doubt.</summary>
    public Dictionary<Column, Heading>? Match()
    {
        var problemsBefore = problems.Count;

        // Own names go first, so that no synonym of one column takes the heading of another.
        var pending = new List<Column>();
        foreach (var column in schema.Columns)
        {
            if (!TryTake(column, free.FindAll(heading => heading.Key == column.Name)))
                pending.Add(column);
        }

        foreach (var column in pending.FindAll(column => !TryTake(column, BestSynonyms(column))))
            ReportMissing(column);
        return problems.Count == problemsBefore ? matched : null;
    }

    private bool TryTake(Column column, List<Heading> headings)
    {
        if (headings.Count == 1)
        {
            matched[column] = headings[0];
            free.Remove(headings[0]);
        }
        else if (headings.Count > 1 && column.Need != Need.Lenient)
        {
            problems.Add(header.Where, $"The column '{column.Name}' appears {headings.Count} times.", "Keep one.");
        }

        return headings.Count > 0;
    }

    private List<Heading> BestSynonyms(Column column)
    {
        var synonyms = free.FindAll(heading => heading.RankAs(column) >= 0 && !IsSomethingElse(heading, column));
        if (synonyms.Count <= 1)
            return synonyms;
        var bestRank = synonyms.Min(heading => heading.RankAs(column));
        return synonyms.FindAll(heading => heading.RankAs(column) == bestRank);
    }

    /// <summary>A column called "rate" that is full of words is no failure rate.</summary>
    private bool IsSomethingElse(Heading heading, Column column)
    {
        if (column.Need == Need.Required || !column.IsNumeric)
            return false;
        var hasWords = false;
        using var rows = header.Source.Open();
        while (rows.MoveBelow(header.Line))
        {
            var cell = rows[heading.Index];
            if (cell.Kind != CellKind.Text || WrittenNumber.Of(cell.Text).IsNumber)
                return false;
            hasWords |= !WrittenNumber.IsBlank(cell.Text);
        }

        return hasWords;
    }

    private void ReportMissing(Column column)
    {
        if (column.Need == Need.Lenient)
            return;
        var maxEdits = Math.Min(2, column.Name.Length / 3);
        if (Names.Nearest(column.Name, free.Select(heading => heading.Key), maxEdits) is { } near)
        {
            var cause = $"The column {Names.Quote(near)} looks like a misspelling of '{column.Name}'.";
            problems.Add(header.Where, cause, $"Rename it to '{column.Name}'.");
        }
        else if (column.Need == Need.Required)
        {
            problems.Add(header.Where, $"The column '{column.Name}' is missing.", schema.Expectation);
        }
    }
}
