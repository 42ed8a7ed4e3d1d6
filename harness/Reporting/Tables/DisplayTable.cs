namespace GridMaint.Reporting.Tables;

/// <summary>Text is set flush left, and numbers flush right.</summary>
internal sealed record DisplayColumn(string Header, IReadOnlyList<DisplayCell> Cells, bool IsText = false)
{
    public static DisplayColumn OfText<TRow>(string header, IEnumerable<TRow> rows, Func<TRow, string> text) =>
        OfNumbers(header, rows, text) with { IsText = true };

    public static DisplayColumn OfNumbers<TRow>(string header, IEnumerable<TRow> rows, Func<TRow, string> text) =>
        Of(header, rows, row => new DisplayCell(text(row)));

    public static DisplayColumn Of<TRow>(string header, IEnumerable<TRow> rows, Func<TRow, DisplayCell> cell) =>
        new(header, [.. rows.Select(cell)]);
}

/// <summary>Columns that stay together under one title.</summary>
internal sealed record ColumnGroup(string Title, IReadOnlyList<DisplayColumn> Columns);

/// <summary>A table as people read it in the terminal, Markdown, LaTeX, HTML, Excel and a figure.</summary>
/// <param name="Groups">The first names the rows, and has no title.</param>
/// <param name="Note">Its caption: what its cells hold, in a few sentences.</param>
internal sealed record DisplayTable(IReadOnlyList<ColumnGroup> Groups, string Note)
{
    // Two heuristics beside their published costs, which is as much as a page takes.
    private const int MostColumnsOnAPage = 16;

    /// <summary>Results that stand under it, a line for each.</summary>
    public IReadOnlyList<string> Footer { get; init; } = [];

    /// <summary>How the runs were made. A table that stands alone must say so, and the page says it once.</summary>
    public string Conditions { get; init; } = "";

    /// <summary>What it leaves out.</summary>
    public string Omissions { get; init; } = "";

    public IEnumerable<string> Notes => new[] { Note, Omissions, Conditions }.Where(text => text.Length > 0);

    public IEnumerable<DisplayColumn> Columns => Groups.SelectMany(group => group.Columns);

    public int RowCount => Groups[0].Columns[0].Cells.Count;

    public bool HasTitles => Groups.Count > 1;

    public static DisplayTable Ungrouped(IReadOnlyList<DisplayColumn> columns, string note = "") =>
        new([new ColumnGroup("", columns)], note);

    /// <summary>Tables that each fit, with the first group repeated and no group parted.</summary>
    public IEnumerable<DisplayTable> Split(Func<DisplayTable, bool> fits)
    {
        var part = this with { Groups = [Groups[0]] };
        foreach (var group in Groups.Skip(1))
        {
            var wider = this with { Groups = [.. part.Groups, group] };
            if (part.HasTitles && !fits(wider))
            {
                yield return part;
                wider = this with { Groups = [Groups[0], group] };
            }

            part = wider;
        }

        yield return part;
    }

    public IEnumerable<DisplayTable> SplitForPage() => Split(part => part.Columns.Count() <= MostColumnsOnAPage);
}
