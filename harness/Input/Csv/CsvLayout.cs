using CsvHelper;

namespace GridMaint.Input.Csv;

/// <summary>
/// A file's separator and header. The separator is the one that reveals the expected columns:
/// counting characters goes wrong on semicolon files with decimal commas.
/// </summary>
internal sealed record CsvLayout(char Separator, long HeaderLine, string[] Header)
{
    private const int RowsSearched = 100;
    private const int CharactersSearched = 1 << 18;

    public static CsvLayout? Find(TextFile file, string[] required, string[] optional, ProblemList problems)
    {
        var start = file.Text[..Math.Min(file.Text.Length, CharactersSearched)];
        var layout = ",;\t|".SelectMany(separator => Rows(start, separator)).MaxBy(row => required.Count(row.Header.Contains));
        var expected = $"The header needs the columns {string.Join(", ", required)}.";
        if (layout is null || !required.Any(layout.Header.Contains))
        {
            problems.Add(new(file.Path, 1), "No header row was found.", expected);
            return null;
        }

        var before = problems.Count;
        var where = new Location(file.Path, layout.HeaderLine);
        var unknown = layout.Header.Except([.. required, .. optional]).ToArray();
        foreach (var column in required.Concat(optional))
        {
            var count = layout.Header.Count(name => name == column);
            if (count > 1)
                problems.Add(where, $"The column '{column}' appears {count} times.", "Keep one.");
            // Ignoring a misspelt optional column would change the result without a word.
            else if (count == 0 && column is not ("per" or "quantity") && Names.Nearest(column, unknown, Math.Min(2, column.Length / 3)) is { } near)
                problems.Add(where, $"The column {Names.Quote(near)} looks like a misspelling of '{column}'.", $"Rename it to '{column}'.");
            else if (count == 0 && required.Contains(column))
                problems.Add(where, $"The column '{column}' is missing.", expected);
        }

        return problems.Count == before ? layout : null;
    }

    public static CsvReader Open(string text, char separator, Action<CsvMalformedRecord>? onMalformed = null) => CsvReader.FromText(text, new CsvReaderOptions
    {
        Separator = separator,
        HasHeader = false,
        TrackLineNumbers = true,
        TrimWhitespace = true,
        WhitespaceCharacters = " ",
        OnMalformedRecord = onMalformed,
    });

    private static IEnumerable<CsvLayout> Rows(string text, char separator)
    {
        using var reader = Open(text, separator);
        for (var row = 0; row < RowsSearched && reader.Read(); row++)
            yield return new CsvLayout(separator, reader.LineNumber, [.. reader.Current.ToArray().Select(Names.Key)]);
    }
}
