using YamlDotNet.Core;

namespace GridMaint.Input.Yaml;

/// <summary>Finds the tab behind a syntax error. YamlDotNet often blames another line, or another cause.</summary>
internal static class TabFault
{
    private const int MostTried = 50;

    /// <summary>The first line whose leading tabs, once made spaces, change what is wrong with the text.</summary>
    public static InputException? Find(string path, string text)
    {
        var lines = text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r');
        var fault = FaultOf(lines);
        var tabbed = Enumerable.Range(0, lines.Length).Where(index => IndentOf(lines[index]).Contains('\t'));
        foreach (var index in tabbed.Take(MostTried))
        {
            var content = lines[index].TrimStart(' ', '\t');
            lines[index] = IndentOf(lines[index]).Replace("\t", "  ", StringComparison.Ordinal) + content;
            if (FaultOf(lines) != fault)
                return Report(new Location(path, index + 1), content);
        }

        return null;
    }

    private static string IndentOf(string line) => line[..^line.TrimStart(' ', '\t').Length];

    private static InputException Report(Location where, string content) => content.Length == 0
        ? new InputException(where, "The line looks empty, but holds a tab, which is not allowed there.", "Delete it.")
        : new InputException(where, "The line is indented with a tab, which YAML forbids.", "Indent with spaces.");

    private static string? FaultOf(string[] lines)
    {
        var parser = new Parser(new StringReader(string.Join('\n', lines)));
        try
        {
            for (var events = 0; events < Limits.YamlValues && parser.MoveNext(); events++)
            {
            }

            return null;
        }
        catch (Exception error) when (YamlParser.IsSyntaxError(error))
        {
            return error is YamlException yaml ? $"{yaml.Start.Line}-{yaml.End.Line}: {yaml.Message}" : error.Message;
        }
    }
}
