using System.Text;
using CsvHelper;

namespace GridMaint.Input.Tables;

internal static class CsvSheet
{
    public const string Separators = ",;\t|";

    /// <summary>The file as each separator would have it, since only its header tells which is right.</summary>
    public static List<Sheet>? Readings(FileBytes content, ProblemList problems)
    {
        if (TextFile.Decode(content, problems) is not { } file)
            return null;
        var lines = Math.Max(file.Text.AsSpan().Count('\n'), file.Text.AsSpan().Count('\r'));
        if (lines > Limits.TableRows + 1)
        {
            var cause = $"The file has more than the limit of {Limits.TableRows:N0} rows.";
            problems.Add(new(file.Path, Limits.TableRows + 2), cause, "Split the network by feeder or region.");
            return null;
        }

        var readings = new List<Sheet>();
        foreach (var separator in Separators)
            readings.Add(new Sheet(new(file.Path), file.AsInput(), separator, RowsOf(file.Text, separator), lines));
        return readings;
    }

    private static IEnumerable<Row> RowsOf(string text, char separator)
    {
        CsvMalformedReason? malformation = null;
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            PoolStrings = true,
            TrimWhitespace = true,
            WhitespaceCharacters = " ",
            OnMalformedRecord = record => malformation = record.Reason,
        };
        using var reader = CsvReader.FromText(text, options);
        while (reader.Read())
        {
            var row = new Row(reader.LineNumber, new List<Cell>(reader.FieldCount), malformation, LinesOf(reader));
            malformation = null;
            for (var index = 0; index < reader.FieldCount; index++)
                row.Cells.Add(new Cell(Names.Clean(reader.GetString(index))));
            if (row.Width > 0)
                yield return row;
        }
    }

    private static string[]? LinesOf(CsvReader reader) => reader.RawRecord.ContainsAny((byte)'\n', (byte)'\r')
        ? Encoding.UTF8.GetString(reader.RawRecord).ReplaceLineEndings("\n").Split('\n')
        : null;
}
