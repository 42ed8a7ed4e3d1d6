using CsvHelper;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Csv;

internal sealed class CsvRows : IRows
{
    private readonly CsvReader reader;

    // Checks and fields ask for the same cells, and each is decoded once.
    private string?[] decoded = [];

    public CsvRows(string text, char separator)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            PoolStrings = true,
            TrimWhitespace = true,
            WhitespaceCharacters = " ",
            OnMalformedRecord = record => Malformation = record.Reason,
        };
        reader = CsvReader.FromText(text, options);
    }

    public long Line => reader.LineNumber;

    public int Width { get; private set; }

    /// <summary>What is wrong with the row's quotation marks, if anything.</summary>
    public CsvMalformedReason? Malformation { get; private set; }

    /// <summary>The row as it stands in the file, in UTF-8.</summary>
    public ReadOnlySpan<byte> Raw => reader.RawRecord;

    public Cell this[int index] =>
        index >= 0 && index < Width ? new Cell(decoded[index] ??= Names.Clean(reader.GetString(index))) : Cell.Empty;

    public bool MoveNext()
    {
        Malformation = null;
        Array.Clear(decoded, 0, Width);
        var hasRow = reader.Read();
        Width = hasRow ? reader.FieldCount : 0;
        if (Width > decoded.Length)
            decoded = new string?[Width];
        return hasRow;
    }

    public void Dispose() => reader.Dispose();
}
