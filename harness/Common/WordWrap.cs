namespace GridMaint.Common;

internal static class WordWrap
{
    private const string HangingIndent = "  ";

    /// <summary>
    /// Breaks lines at spaces only, so that a long path can still be copied. With no width nothing breaks.
    /// </summary>
    public static string Apply(string text, int? width) => string.Join('\n', Lines(text, width, HangingIndent));

    public static IEnumerable<string> Lines(string text, int? width, string hangingIndent = "") =>
        text.Split('\n').SelectMany(line => width is { } columns ? Break(line, columns, hangingIndent) : [line]);

    private static IEnumerable<string> Break(string line, int columns, string hangingIndent)
    {
        var words = line.TrimStart(' ').Split(' ');
        var indent = line[..^line.TrimStart(' ').Length];
        var current = indent + words[0];
        foreach (var word in words.Skip(1))
        {
            // The last column stays free, since some consoles break the line on reaching it.
            if (current.Length + 1 + word.Length < columns)
            {
                current += " " + word;
                continue;
            }

            yield return current;
            current = indent + hangingIndent + word;
        }

        yield return current;
    }
}
