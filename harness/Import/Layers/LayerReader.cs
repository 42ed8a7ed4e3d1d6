using System.Text;
using CsvHelper;
using GridMaint.Input;

namespace GridMaint.Import.Layers;

/// <summary>Streams a layer a row at a time, so that its size does not matter.</summary>
internal sealed class LayerReader : IDisposable
{
    public const int Absent = -1;

    private const int LongestRowBytes = 16 << 20;

    private readonly LayerStream stream;
    private readonly ProblemList problems;
    private readonly CancellationToken cancellation;
    private readonly CsvReader reader;
    private readonly List<string> header = [];
    private readonly HashSet<string> labels = [];
    private bool hasBadQuote;

    public LayerReader(LayerStream stream, ProblemList problems, CancellationToken cancellation)
    {
        this.stream = stream;
        this.problems = problems;
        this.cancellation = cancellation;
        var options = new CsvReaderOptions
        {
            Separator = stream.Separator,
            HasHeader = false,
            TrackLineNumbers = true,
            MaxRecordSize = LongestRowBytes,
            OnMalformedRecord = record => hasBadQuote = SwallowsLines(record),
        };
        reader = CsvReader.Create(stream.Content, options);
        if (Advance())
            header = [.. Enumerable.Range(0, reader.FieldCount).Select(Text)];
    }

    public Location Where => stream.Where;

    public long Line => reader.LineNumber;

    /// <summary>The position of the first of these columns that the layer has, or <see cref="Absent"/>.</summary>
    public int Optional(params string[] names)
    {
        var positions = names.Select(name => header.FindIndex(heading => Names.Comparer.Equals(heading, name)));
        return positions.FirstOrDefault(position => position != Absent, Absent);
    }

    public int Required(params string[] names)
    {
        var position = Optional(names);
        if (position != Absent)
            return position;
        var cause = $"The column {names[0]} is missing.";
        throw new InputException(Where.At(1), cause, "Export the layer with all its columns.");
    }

    /// <summary>Moves to the next row that holds data, and reports broken ones on the way.</summary>
    public bool Read()
    {
        while (Advance())
        {
            var filledWidth = reader.FieldCount;
            while (filledWidth > 0 && Bytes(filledWidth - 1).IsEmpty)
                filledWidth--;
            if (filledWidth == 0)
                continue;
            if (hasBadQuote)
                Refuse("A quotation mark is not closed on its line.", "Close it or remove it.");
            else if (filledWidth > header.Count || reader.FieldCount < header.Count)
                Refuse($"The row has {reader.FieldCount} cells and the header {header.Count}.", "Export it again.");
            else
                return true;
        }

        return false;
    }

    /// <summary>The cell without its spaces; empty for an absent column.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => column == Absent ? [] : reader.GetSpan(column).Trim((byte)' ');

    public string Text(int column)
    {
        var bytes = Bytes(column);
        var encoding = System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : TextFile.Windows1252;
        return Names.Clean(encoding.GetString(bytes));
    }

    /// <summary>Text that many rows repeat, such as a feeder's id, kept in memory once.</summary>
    public string Label(int column)
    {
        var text = Text(column);
        if (labels.TryGetValue(text, out var known))
            return known;
        labels.Add(text);
        return text;
    }

    /// <summary>Whether the cell is a code, such as AT, in any letter case.</summary>
    public bool Is(int column, string code) => Ascii.EqualsIgnoreCase(Bytes(column), code);

    /// <summary>A number of zero or more. Null if the cell is empty or is refused.</summary>
    public double? Number(int column, double most)
    {
        if (Bytes(column) is [>= (byte)'0' and <= (byte)'9' and var digit])
            return digit - '0';
        var text = Text(column);
        if (text.Length == 0)
            return null;
        if (NumberText.Parse(text) is { } number && number >= 0 && number <= most)
            return number;
        Refuse($"The {header[column]} is not a number from 0 to {most:N0}.", "Correct it, or export the layer again.");
        return null;
    }

    public void Refuse(string cause, string remedy) => problems.Add(Where.At(Line), cause, remedy);

    public void Dispose()
    {
        reader.Dispose();
        stream.Writer?.Dispose();
    }

    private static bool SwallowsLines(CsvMalformedRecord record) =>
        record.Reason == CsvMalformedReason.UnterminatedQuote || record.RawRecord.AsSpan().ContainsAny('\n', '\r');

    private bool Advance()
    {
        cancellation.ThrowIfCancellationRequested();
        hasBadQuote = false;
        try
        {
            if (reader.Read())
                return true;
        }
        catch (CsvFormatException)
        {
            var cause = $"A row after line {Line} is longer than the limit of {LongestRowBytes >> 20} MB.";
            throw new InputException(Where, cause, "Look for a quotation mark that is never closed.");
        }

        // Ctrl-C ends the writer too, which is then no fault of the filing's.
        cancellation.ThrowIfCancellationRequested();
        stream.Writer?.CheckSuccess();
        return false;
    }
}
