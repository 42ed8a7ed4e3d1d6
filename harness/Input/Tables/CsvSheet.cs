using System.Text;
using CsvHelper;

namespace GridMaint.Input.Tables;

internal static class CsvSheet
{
    public const string Separators = ",;\t|";

    /// <summary>The file as each separator would have it, since only its header tells which is right.</summary>
    public static List<Sheet>? Readings(FileBytes content, ProblemList problems)
    {
        if (TextFile.AsUtf8(content, problems) is not { } utf8)
            return null;
        var lines = Math.Max(utf8.AsSpan().Count((byte)'\n'), utf8.AsSpan().Count((byte)'\r'));
        if (lines > Limits.TableRows + 1)
        {
            var cause = $"The file has more than the limit of {Limits.TableRows:N0} rows.";
            problems.Add(new(content.Path, Limits.TableRows + 2), cause, "Split the network by feeder or region.");
            return null;
        }

        var file = content.AsInput();
        var readings = new List<Sheet>();
        foreach (var separator in Separators)
            readings.Add(new Sheet(new(file.Path), file, separator, RowsOf(utf8, separator), lines));
        return readings;
    }

    private static IEnumerable<Row> RowsOf(byte[] utf8, char separator)
    {
        // One row is filled again and again: a new one for each line keeps the garbage collector busy.
        var row = new Row(0, []);
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            PoolStrings = true,
            TrimWhitespace = true,
            WhitespaceCharacters = " ",
            OnMalformedRecord = record => row.Malformation = record.Reason,
        };
        using var reader = CsvReader.Create(utf8, options);
        while (reader.Read())
        {
            row.Line = reader.LineNumber;
            row.Lines = LinesOf(reader);
            if (row.Cells.Length != reader.FieldCount)
                row.Cells = new Cell[reader.FieldCount];
            for (var index = 0; index < row.Cells.Length; index++)
                row.Cells[index] = new Cell(Names.Clean(reader.GetString(index)));
            if (row.HasContentFrom(0))
                yield return row;
            row.Malformation = null;
        }
    }

    private static string[]? LinesOf(CsvReader reader) => reader.RawRecord.ContainsAny((byte)'\n', (byte)'\r')
        ? Encoding.UTF8.GetString(reader.RawRecord).ReplaceLineEndings("\n").Split('\n')
        : null;
}
