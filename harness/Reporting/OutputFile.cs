using System.Text;
using GridMaint.Files;

namespace GridMaint.Reporting;

/// <summary>A file that a reporter will write. Files are written in any order, and several at once.</summary>
/// <param name="Name">Its path, with forward slashes, under the experiment's folder of results or of plots.</param>
/// <param name="Write">Writes its content.</param>
/// <param name="IsPlot">Which of the two folders.</param>
internal sealed record OutputFile(string Name, Action<Stream> Write, bool IsPlot = false)
{
    /// <summary>What the user must know of its content.</summary>
    public string? Warning { get; init; }

    public static OutputFile Csv(string name, object?[] header, IEnumerable<object?[]> rows) =>
        new(name, stream => CsvFile.Write(stream, header, rows));

    public static OutputFile Text(string name, Func<string> content) =>
        new(name, stream => stream.Write(Encoding.UTF8.GetBytes(content().ReplaceLineEndings("\n"))));
}
