namespace GridMaint.Input.Tables;

/// <summary>The row that names a table's columns, which may stand below titles.</summary>
internal sealed record HeaderRow(ITableSource Source, long Line, Heading[] Headings)
{
    private const int RowsSearched = 100;
    private const int MostColumns = 1 << 14;

    public Location Where => Source.Where.At(Line);

    /// <summary>
    /// The row that names the most required columns, under any reading of the file. This also finds a CSV file's
    /// separator: counting characters goes wrong on semicolon files with decimal commas.
    /// </summary>
    public static HeaderRow? Find(IReadOnlyList<ITableSource> readings, TableSchema schema)
    {
        var candidates = new List<HeaderRow>();
        foreach (var row in readings.SelectMany(FirstRows))
        {
            if (row.CountExact(schema) == schema.Required.Length)
                return row;
            candidates.Add(row);
        }

        var best = candidates.MaxBy(row => (row.CountNamed(schema), row.CountExact(schema)));
        return best?.CountNamed(schema) > 0 ? best : null;
    }

    private static IEnumerable<HeaderRow> FirstRows(ITableSource source)
    {
        using var rows = source.Open();
        for (var count = 0; count < RowsSearched && rows.MoveNext(); count++)
        {
            var headings = new Heading[Math.Min(rows.Width, MostColumns)];
            for (var index = 0; index < headings.Length; index++)
                headings[index] = new Heading(index, rows[index].Text);
            yield return new HeaderRow(source, rows.Line, headings);
        }
    }

    private int CountExact(TableSchema schema) =>
        schema.Required.Count(column => Headings.Any(heading => heading.Key == column.Name));

    private int CountNamed(TableSchema schema) =>
        schema.Required.Count(column => Headings.Any(heading => heading.RankAs(column) >= 0));
}
