namespace GridMaint.Input.Tables;

/// <summary>The row that names a table's columns, which may stand below titles.</summary>
internal sealed record Header(Sheet Sheet, long Line, List<Heading> Headings)
{
    private const int RowsSearched = 100;
    private const int MostColumns = 1 << 14;

    public Location Where => Sheet.Where.At(Line);

    public IEnumerable<Row> RowsBelow => Sheet.Rows.Where(row => row.Line > Line);

    /// <summary>
    /// The row that names the most required columns, under any reading of the file. This also finds a CSV file's
    /// separator: counting characters goes wrong on semicolon files with decimal commas.
    /// </summary>
    public static Header? Find(List<Sheet> readings, TableSchema schema)
    {
        var candidates = new List<Header>();
        foreach (var row in readings.SelectMany(FirstRows))
        {
            if (row.CountExact(schema) == schema.Required.Length)
                return row;
            candidates.Add(row);
        }

        var best = candidates.MaxBy(row => (row.CountNamed(schema), row.CountExact(schema)));
        return best?.CountNamed(schema) > 0 ? best : null;
    }

    /// <summary>The heading that names the column best, or null. It reports a required column that has none.</summary>
    public Heading? HeadingOf(Column column, TableSchema schema, ProblemList problems)
    {
        var named = Headings.FindAll(heading => heading.RankAs(column) >= 0 && MayHold(heading, column));
        var rank = named.Count > 0 ? named.Min(heading => heading.RankAs(column)) : -1;
        var best = named.FindAll(heading => heading.RankAs(column) == rank);
        if (best is [var only])
        {
            var cause = $"The column {Names.Quote(only.Text)} is taken as the {column.Name}.";
            if (rank >= Synonyms.Loose)
                problems.Doubt(Where, cause, $"If that is right, call it '{column.Name}'. If not, rename it.");
            return only;
        }

        if (best.Count > 1 && (rank == 0 || !column.IsOptional))
            problems.Add(Where, $"The column '{column.Name}' appears {best.Count} times.", "Keep one.");
        else if (best.Count == 0)
            ReportMissing(column, schema, problems);
        return null;
    }

    private static IEnumerable<Header> FirstRows(Sheet sheet) =>
        from row in sheet.Rows.Take(RowsSearched)
        let places = Enumerable.Range(0, Math.Min(row.Cells.Length, MostColumns))
        select new Header(sheet, row.Line, [.. places.Select(index => new Heading(index, row[index].Text))]);

    private int CountExact(TableSchema schema) =>
        schema.Required.Count(column => Headings.Exists(heading => heading.Key == column.Name));

    private int CountNamed(TableSchema schema) =>
        schema.Required.Count(column => Headings.Exists(heading => heading.RankAs(column) >= 0));

    /// <summary>A column of words is no optional number, and under a loose name one word is enough to tell.</summary>
    private bool MayHold(Heading heading, Column column)
    {
        if (!column.IsOptional || !column.IsNumeric || heading.Key == column.Name)
            return true;
        var given = RowsBelow.Select(row => row[heading.Index]).Where(cell => !WrittenNumber.IsBlank(cell.Text));
        if (heading.RankAs(column) < Synonyms.Loose)
            return !given.Any() || given.Any(cell => cell.HoldsNumber || cell.Kind != CellKind.Text);
        var belowUnit = given.SkipWhile((cell, index) => index == 0 && !cell.HoldsNumber && IsUnit(cell, column));
        return belowUnit.All(cell => WrittenNumber.Of(cell.Text) is { IsNumber: true, Digits: not ['-', ..] } number
            && (number.Currency is null || column.Measure == Measure.Money));
    }

    // A single letter is more likely a code.
    private static bool IsUnit(Cell cell, Column column) =>
        cell.Text is not [not '%'] && Unit.Parse(cell.Text, column.Measure) is not null;

    private void ReportMissing(Column column, TableSchema schema, ProblemList problems)
    {
        var maxEdits = Math.Min(2, column.Name.Length / 3);
        var near = Names.Nearest(column.Name, Headings.Select(heading => heading.Key), maxEdits);
        var misspelling = $"The column '{near}' looks like a misspelling of '{column.Name}'";
        if (column.IsOptional && near is not null)
            problems.Doubt(Where, $"{misspelling}, but is not read as that.", "Rename it if it is.");
        else if (near is not null)
            problems.Add(Where, $"{misspelling}.", $"Rename it to '{column.Name}'.");
        else if (!column.IsOptional)
            problems.Add(Where, $"The column '{column.Name}' is missing.", schema.Expectation);
    }
}
