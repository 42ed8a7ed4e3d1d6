using GridMaint.Experiments;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Csv;

/// <summary>A text file, read with one separator.</summary>
internal sealed class CsvSource(TextFile file, char separator, int lineCount) : ITableSource
{
    public const string Separators = ",;\t|";

    public Location Where => new(file.Path);

    public InputFile File => file.AsInput();

    public char? Separator => separator;

    public int LineCount => lineCount;

    public static Table? OpenTable(string path, TableSchema schema, ProblemList problems, Location? namedAt = null)
    {
        if (TextFile.Read(path, Limits.TableBytes, problems, namedAt) is not { } file)
            return null;
        var lines = Math.Max(file.Text.AsSpan().Count('\n'), file.Text.AsSpan().Count('\r'));
        if (lines > Limits.TableRows + 1)
        {
            var cause = $"The file has more than the limit of {Limits.TableRows:N0} rows.";
            problems.Add(new(path, Limits.TableRows + 2), cause, "Split the network by feeder or region.");
            return null;
        }

        var readings = new List<ITableSource>();
        foreach (var separator in Separators)
            readings.Add(new CsvSource(file, separator, lines));
        return Table.Open(readings, schema, problems);
    }

    public IRows Open() => new CsvRows(file.Text, separator);
}
