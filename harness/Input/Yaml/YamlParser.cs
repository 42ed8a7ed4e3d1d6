using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GridMaint.Input.Yaml;

/// <summary>
/// Builds a tree from YamlDotNet's events. Its own loaders would let a duplicate key win,
/// and would follow any depth of nesting and aliases.
/// </summary>
internal sealed partial class YamlParser
{
    private readonly string path;
    private readonly Parser parser;
    private readonly ProblemList problems;
    private readonly Dictionary<AnchorName, YamlNode> anchors = [];
    private long valuesRead;

    private YamlParser(TextFile file, ProblemList problems)
    {
        (path, this.problems) = (file.Path, problems);

        // In "C:\data\new" the user means folders, where YAML would see escapes.
        var text = QuotedPath().Replace(file.Text, match => BackslashButNoCharacterCode().Replace(match.Value, "/"));

        // Text pasted from a page or a document is often spaced with no-break spaces, which YAML takes for letters.
        parser = new Parser(new StringReader(text.Replace('\u00A0', ' ')));
    }

    private Location Here => new(path, parser.Current?.Start.Line ?? 1);

    public static YamlNode Parse(TextFile file, ProblemList problems)
    {
        var reader = new YamlParser(file, problems);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            // For a tab, YamlDotNet points at the start of the enclosing block.
            if (error.Message.Contains(" tab", StringComparison.Ordinal) && TabIndent().Match(file.Text) is { Success: true } tab)
                throw new InputException(new(file.Path, 1 + file.Text.AsSpan(0, tab.Index).Count('\n')), "The line is indented with a tab, which YAML forbids.", "Indent with spaces.");
            var where = error is YamlException { Start.Line: > 0 } yaml ? new Location(file.Path, yaml.Start.Line) : reader.Here;
            throw new InputException(where, $"This is not valid YAML: {error.Message.TrimEnd('.')}.", "Indent with spaces, close each bracket and quote, and put single quotes around text that holds : # or \\.");
        }
    }

    [GeneratedRegex("""(?<=\b(extends|network|published|folder|types|actions|sections|equipment)"?: {0,9})"[^"\r\n]*["]""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex QuotedPath();

    [GeneratedRegex(@"\\(?!x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4})[\\/]?")]
    private static partial Regex BackslashButNoCharacterCode();

    [GeneratedRegex(@"^ *\t[ \t]*[^\s#]", RegexOptions.Multiline)]
    private static partial Regex TabIndent();

    private YamlNode ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            throw new InputException(new(path, 1), "The manifest is empty.", "Run 'gridmaint new NAME' for one to start from.");
        var root = ReadNode(depth: 1);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out var second) && ReadNode(depth: 1) is not YamlScalar { Text: "" })
            problems.Add(new(path, second.Start.Line), "A second YAML document starts here.", "Keep one experiment in each file.");
        return root;
    }

    private YamlNode ReadNode(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var where = new Location(path, start.Start.Line);
        if (depth > Limits.YamlDepth)
            throw new InputException(where, $"The nesting is deeper than the limit of {Limits.YamlDepth} levels.", "Check the brackets and the indentation.");

        var node = start switch
        {
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value)
                ?? throw new InputException(where, $"The alias {Names.Quote($"*{alias.Value}")} has no finished anchor above it.", "Define the anchor with & first, outside itself."),
            Scalar { Style: ScalarStyle.Plain } plain => new YamlScalar(where, plain.Value is "~" or "null" ? "" : Names.Clean(plain.Value), (plain.Start.Index, plain.End.Index)),
            Scalar quoted => new YamlScalar(where, Names.Clean(quoted.Value), null),
            SequenceStart => ReadList(where, depth),
            MappingStart => ReadMap(where, depth),
            _ => throw new InputException(where, "A value is missing here.", "Check the brackets and the indentation."),
        };

        valuesRead += start is AnchorAlias ? node.Size : 1;
        if (valuesRead > Limits.YamlValues)
            throw new InputException(where, $"With its aliases expanded, the manifest holds more than the limit of {Limits.YamlValues:N0} values.", "Use fewer nested aliases, and from/to/step for long lists.");
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor] = node;
        return node;
    }

    private YamlList ReadList(Location where, int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadNode(depth + 1));
        return new YamlList(where, items);
    }

    private YamlMap ReadMap(Location where, int depth)
    {
        List<YamlEntry> own = [], merged = [];
        var lines = new Dictionary<string, long>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (keyNode, value) = (ReadNode(depth + 1), ReadNode(depth + 1));
            if (keyNode is not YamlScalar key)
                problems.Add(keyNode.Where, "A key must be a word.", "Check the brackets and the indentation.");
            else if (key.Text == "<<")
                merged.AddRange((value is YamlList list ? list.Items : [value]).SelectMany(EntriesToMerge));
            else if (own.Count > 0 && value is YamlScalar { Text: "" } && DecimalComma.Report(own[^1].Value, key, problems))
                continue;
            else if (lines.TryAdd(Names.Key(key.Text), key.Where.Line))
                own.Add(new YamlEntry(key, value));
            else
                problems.Add(key.Where, $"The key {Names.Quote(key.Text)} is already on line {lines[Names.Key(key.Text)]}.", "Keep one.");
        }

        return new YamlMap(where, [.. own.Concat(merged).DistinctBy(entry => entry.Name)]);
    }

    private IEnumerable<YamlEntry> EntriesToMerge(YamlNode source)
    {
        if (source is YamlMap map)
            return map.Entries;
        problems.Add(source.Where, "Only keys and their values can be merged with <<.", "Give it the alias of a mapping.");
        return [];
    }
}
