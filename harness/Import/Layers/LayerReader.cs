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
    private readonly Action<long> onBadRow;
    private readonly CancellationToken cancellation;
    private readonly CsvReaderOptions options;
    private readonly CsvReader layer;
    private readonly List<string> header = [];
    private readonly HashSet<string> labels = [];
    private readonly Queue<byte[]> swallowedLines = [];
    private CsvReader reader;
    private bool hasBadQuote;
    private long line;

    public LayerReader(LayerStream stream, Action<long> onBadRow, CancellationToken cancellation)
    {
        this.stream = stream;
        this.onBadRow = onBadRow;
        this.cancellation = cancellation;
        options = new CsvReaderOptions
        {
            Separator = stream.Separator,
            HasHeader = false,
            TrackLineNumbers = true,
            MaxRecordSize = LongestRowBytes,
            OnMalformedRecord = record => hasBadQuote = SwallowsLines(record),
        };
        reader = layer = CsvReader.Create(stream.Content, options);
        if (Advance())
            header = [.. Enumerable.Range(0, reader.FieldCount).Select(Text)];
    }

    public Location Where => stream.Where;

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
            if (!hasBadQuote && filledWidth <= header.Count && reader.FieldCount >= header.Count)
                return true;
            onBadRow(line);
            if (reader == layer)
                QueueSwallowedLines();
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

    /// <summary>Whether the cell is the number 1, as a flag that is set.</summary>
    public bool IsOne(int column) => Number(column, most: 1) == 1;

    /// <summary>A number of zero or more. Null if the cell is empty or holds anything else.</summary>
    public double? Number(int column, double most)
    {
        if (Bytes(column) is [>= (byte)'0' and <= (byte)'9' and var digit])
            return digit - '0';
        return NumberText.Parse(Text(column)) is { } number && number >= 0 && number <= most ? number : null;
    }

    public void Dispose()
    {
        layer.Dispose();
        stream.Writer?.Dispose();
    }

    private static bool SwallowsLines(CsvMalformedRecord record) =>
        record.Reason == CsvMalformedReason.UnterminatedQuote || record.RawRecord.AsSpan().ContainsAny('\n', '\r');

    /// <summary>A stray quotation mark costs only its own line: those that it swallowed are read one by one.</summary>
    private void QueueSwallowedLines()
    {
        var raw = reader.RawRecord;
        foreach (var range in raw.Split(raw.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r'))
            swallowedLines.Enqueue(raw[range].ToArray());
        swallowedLines.Dequeue();
    }

    private bool Advance()
    {
        cancellation.ThrowIfCancellationRequested();
        hasBadQuote = false;
        while (swallowedLines.TryDequeue(out var swallowed))
        {
            line++;
            reader = CsvReader.Create(new MemoryStream(swallowed), options with { Separator = layer.Separator });
            if (reader.Read())
                return true;
        }

        try
        {
            reader = layer;
            var hasRow = reader.Read();
            line = hasRow ? reader.LineNumber : line;
            if (hasRow)
                return true;
        }
        catch (CsvFormatException)
        {
            var cause = $"A row after line {line} is longer than the limit of {LongestRowBytes >> 20} MB.";
            throw new InputException(Where, cause, "Look for a quotation mark that is never closed.");
        }

        // Ctrl-C ends the writer too, which is then no fault of the filing's.
        cancellation.ThrowIfCancellationRequested();
        stream.Writer?.CheckSuccess();
        return false;
    }
}
