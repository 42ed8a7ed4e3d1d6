namespace GridMaint;

internal static class WordWrap
{
    private const string HangingIndent = "  ";

    /// <summary>
    /// Breaks lines at spaces only, so that a long path can still be copied. With no width nothing breaks.
    /// </summary>
    public static string Apply(string text, int? width) =>
        width is { } columns ? string.Join('\n', text.Split('\n').SelectMany(line => Break(line, columns))) : text;

    private static IEnumerable<string> Break(string line, int columns)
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
            current = indent + HangingIndent + word;
        }

        yield return current;
    }
}
