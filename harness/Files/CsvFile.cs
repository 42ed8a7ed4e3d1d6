using System.Globalization;
using CsvHelper;

namespace GridMaint.Files;

/// <summary>Writes UTF-8 with commas and decimal points under every locale, and numbers at full precision.</summary>
internal static class CsvFile
{
    private static readonly CsvWriterOptions ForPrograms = new()
    {
        NewLine = "\n",
        FormatProvider = CultureInfo.InvariantCulture,
        BufferSize = 4096,
    };

    // The library escapes only fields written as text, so negative numbers stay numbers.
    private static readonly CsvWriterOptions ForPeople = ForPrograms with { Injection = CsvInjection.Escape };

    /// <summary>Text that a spreadsheet would take for a formula gets a leading apostrophe.</summary>
    public static void Write(Stream stream, object?[] header, IEnumerable<object?[]> rows) =>
        Write(stream, rows.Prepend(header), ForPeople);

    /// <summary>For a program to read: every text is exactly as given.</summary>
    public static void WriteVerbatim(Stream stream, object?[] header, IEnumerable<object?[]> rows) =>
        Write(stream, rows.Prepend(header), ForPrograms);

    /// <summary>Every row, the header too. A malformed one is read as far as it can be.</summary>
    public static List<string[]> Read(Stream stream)
    {
        var options = new CsvReaderOptions { HasHeader = false, Separator = ',', OnMalformedRecord = _ => { } };
        using var reader = CsvReader.Create(stream, options);
        List<string[]> rows = [];
        while (reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)]);
        return rows;
    }

    private static void Write(Stream stream, IEnumerable<object?[]> rows, CsvWriterOptions options)
    {
        using var writer = CsvWriter.Create(stream, options, leaveOpen: true);
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                if (cell is double number)
                    writer.WriteField(number, "R");
                else if (cell is int or long)
                    writer.WriteField(Convert.ToInt64(cell, CultureInfo.InvariantCulture), "D");
                else
                    writer.WriteField((string?)cell ?? "");
            }

            writer.EndRecord();
        }
    }
}
