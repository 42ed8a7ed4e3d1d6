using CsvHelper;

namespace GridMaint.Input.Csv;

/// <summary>A user's CSV file, read a row at a time by column name.</summary>
internal sealed class CsvTable : IDisposable
{
    private readonly CsvLayout layout;
    private readonly CsvReader reader;
    private readonly ProblemList problems;
    private readonly Dictionary<string, int> columns;
    private bool hasOpenQuote;

    private CsvTable(TextFile file, CsvLayout layout, IEnumerable<string> names, ProblemList problems)
    {
        (File, this.layout, this.problems) = (file, layout, problems);
        columns = names.ToDictionary(name => name, name => Array.IndexOf(layout.Header, name));
        reader = CsvLayout.Open(file.Text, layout.Separator, malformed => hasOpenQuote |= malformed.Reason == CsvMalformedReason.UnterminatedQuote);
    }

    public TextFile File { get; }

    public char Separator => layout.Separator;

    /// <summary>Whether a row was too broken to read. A name missing from the table may then be on that row.</summary>
    public bool HasLostRows { get; private set; }

    public Location Row => new(File.Path, reader.LineNumber);

    public Location HeaderRow => new(File.Path, layout.HeaderLine);

    public static CsvTable? Open(string path, string[] required, string[] optional, ProblemList problems, Location? namedAt = null)
    {
        if (TextFile.Read(path, Limits.CsvBytes, problems, namedAt) is not { } file)
            return null;
        if (Math.Max(file.Text.AsSpan().Count('\n'), file.Text.AsSpan().Count('\r')) > Limits.CsvLines + 1)
        {
            problems.Add(new(path, Limits.CsvLines + 2), $"The file has more than the limit of {Limits.CsvLines:N0} rows.", "Split the network by feeder or region.");
            return null;
        }

        return CsvLayout.Find(file, required, optional, problems) is { } layout ? new CsvTable(file, layout, [.. required, .. optional], problems) : null;
    }

    /// <summary>Moves to the next row that holds data, and reports broken ones on the way.</summary>
    public bool Read()
    {
        while (reader.Read())
        {
            if (reader.LineNumber <= layout.HeaderLine || IsEmptyFrom(0))
                continue;
            if (hasOpenQuote)
                Refuse("A quotation mark is never closed.", "Close it or remove it.");
            else if (!IsEmptyFrom(layout.Header.Length))
                Refuse($"The row has {reader.FieldCount} cells and the header {layout.Header.Length}.", $"Put quotation marks around a cell that holds {Names.Quote($"{Separator}")}, or use a decimal point.");
            else
                return true;
            HasLostRows = true;
        }

        return false;
    }

    /// <summary>The cell, or "" where it or its optional column is absent.</summary>
    public string Text(string column) => Cell(reader, columns[column]);

    public bool Has(string column) => columns[column] >= 0;

    /// <summary>A cell that must not be empty.</summary>
    public string? Name(string column)
    {
        var text = Text(column);
        if (text.Length == 0)
            Refuse($"The {column} is empty.", "Fill it in, or delete the row.");
        else if (text.AsSpan().ContainsAnyInRange('\0', '\x1F'))
            Refuse($"The {column} {Names.Quote(text)} holds a line break or control character.", "Remove it, and check the quotation marks.");
        else
            return text;
        return null;
    }

    /// <summary>What the cell names, among things listed elsewhere.</summary>
    public bool TryFind<T>(string column, Dictionary<string, T> known, string listedIn, out T found)
    {
        found = default!;
        if (Name(column) is not { } name)
            return false;

        // Our own CSV files put an apostrophe before text that a spreadsheet would take for a formula.
        if (known.TryGetValue(name, out found!) || (name[0] == '\'' && known.TryGetValue(name[1..], out found!)))
            return true;
        Refuse($"The {column} {Names.Quote(name)} is not in {listedIn}.", Names.Suggest(name, known.Keys));
        return false;
    }

    /// <summary>All cells of some columns, without moving this reader.</summary>
    public IEnumerable<string> AllCells(string[] names)
    {
        using var second = CsvLayout.Open(File.Text, Separator);
        while (second.Read())
        {
            foreach (var name in second.LineNumber > layout.HeaderLine ? names : [])
                yield return Cell(second, columns[name]);
        }
    }

    public void Refuse(string cause, string remedy) => problems.Add(Row, cause, remedy);

    public void Dispose() => reader.Dispose();

    private static string Cell(CsvReader row, int index) => index >= 0 && index < row.FieldCount ? Names.Clean(row.GetString(index)) : "";

    private bool IsEmptyFrom(int first)
    {
        for (var index = first; index < reader.FieldCount; index++)
        {
            if (!reader.IsEmpty(index) && Cell(reader, index).Length > 0)
                return false;
        }

        return true;
    }
}
