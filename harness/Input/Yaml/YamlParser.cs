using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GridMaint.Input.Yaml;

/// <summary>
/// Builds a tree from YamlDotNet's events. Its own loaders would let a duplicate key win,
/// and would follow any depth of nesting and aliases.
/// </summary>
internal sealed class YamlParser(string path, Parser parser, ProblemList problems)
{
    private const string StructureAdvice = "Check the brackets and the indentation.";

    private const string SyntaxAdvice =
        "Indent with spaces, close each bracket and quote, and put single quotes around text that holds : # or \\.";

    private readonly Dictionary<AnchorName, YamlNode> anchors = [];
    private long valuesRead;

    public static YamlNode Parse(TextFile file, ProblemList problems)
    {
        // Text pasted from a page or a document is often spaced with no-break spaces, which YAML takes for letters.
        var spaced = file.Text.Replace('\u00A0', ' ');
        var text = WindowsPaths.WithSlashes(spaced, trial => Parse(file, trial, new ProblemList()));
        return Parse(file, text, problems);
    }

    private static YamlNode Parse(TextFile file, string text, ProblemList problems)
    {
        var scanner = new Scanner(new StringReader(text));
        var parser = new Parser(scanner);
        try
        {
            return new YamlParser(file.Path, parser, problems).ReadDocument();
        }
        catch (Exception error) when (IsSyntaxError(error))
        {
            var line = error is YamlException { Start.Line: > 0 } yaml ? yaml.Start.Line : parser.Current?.Start.Line;
            var detail = error is YamlException ? $": {error.Message.TrimEnd('.')}" : "";
            var cause = $"This is not valid YAML{detail}.";
            var stop = new Location(file.Path, scanner.CurrentPosition.Line);
            throw TabAt(stop, text) ?? new InputException(stop.At(line ?? 1), cause, SyntaxAdvice);
        }
    }

    /// <summary>A tab stops the scanner at its own line, though the error may name another line or cause.</summary>
    private static InputException? TabAt(Location stop, string text)
    {
        var line = text.ReplaceLineEndings("\n").Split('\n').ElementAtOrDefault((int)stop.Line - 1) ?? "";
        if (!line.TrimStart(' ').StartsWith('\t'))
            return null;
        return string.IsNullOrWhiteSpace(line)
            ? new InputException(stop, "The line looks empty, but holds a tab, which YAML forbids.", "Delete it.")
            : new InputException(stop, "The line is indented with a tab, which YAML forbids.", "Indent with spaces.");
    }

    private static bool IsSyntaxError(Exception error) => error
        is YamlException or InvalidOperationException or ArgumentException or FormatException or OverflowException;

    private static YamlScalar ReadScalar(Scalar scalar, Location where)
    {
        if (scalar.Style != ScalarStyle.Plain)
            return new YamlScalar(where, Names.Clean(scalar.Value), null);
        var text = scalar.Value is "~" or "null" ? "" : Names.Clean(scalar.Value);
        return new YamlScalar(where, text, (scalar.Start.Index, scalar.End.Index));
    }

    private YamlNode ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            throw new InputException(new(path, 1), "The manifest is empty.", "'gridmaint new NAME' writes one.");
        var root = ReadNode(depth: 1);
        parser.Consume<DocumentEnd>();
        if (!parser.TryConsume<DocumentStart>(out var second))
            return root;

        var where = new Location(path, second.Start.Line);
        if (ReadNode(depth: 1) is not YamlScalar { Text: "" })
            problems.Add(where, "A second YAML document starts here.", "Keep one experiment in each file.");
        return root;
    }

    private YamlNode ReadNode(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var where = new Location(path, start.Start.Line);
        if (depth > Limits.YamlDepth)
        {
            var cause = $"The nesting is deeper than the limit of {Limits.YamlDepth} levels.";
            throw new InputException(where, cause, StructureAdvice);
        }

        var node = start switch
        {
            AnchorAlias alias => Resolve(alias, where),
            Scalar scalar => ReadScalar(scalar, where),
            SequenceStart => ReadList(where, depth),
            MappingStart => ReadMap(where, depth),
            _ => throw new InputException(where, "A value is missing here.", StructureAdvice),
        };

        CountValues(start is AnchorAlias ? node.Size : 1, where);
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor] = node;
        return node;
    }

    private YamlNode Resolve(AnchorAlias alias, Location where)
    {
        if (anchors.TryGetValue(alias.Value, out var node))
            return node;
        var cause = $"The alias {Names.Quote($"*{alias.Value}")} has no finished anchor above it.";
        throw new InputException(where, cause, "Define the anchor with & first, outside itself.");
    }

    private void CountValues(long count, Location where)
    {
        valuesRead += count;
        if (valuesRead <= Limits.YamlValues)
            return;
        var cause = $"With its aliases expanded, the manifest is over the limit of {Limits.YamlValues:N0} values.";
        throw new InputException(where, cause, "Use fewer nested aliases, and from/to/step for long lists.");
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
        var own = new OrderedDictionary<string, YamlEntry>();
        var merged = new List<YamlEntry>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var keyNode = ReadNode(depth + 1);
            var value = ReadNode(depth + 1);
            if (keyNode is not YamlScalar key)
                problems.Add(keyNode.Where, "A key must be a word.", StructureAdvice);
            else if (key.Text == "<<")
                merged.AddRange((value is YamlList list ? list.Items : [value]).SelectMany(EntriesToMerge));
            else
                Add(new YamlEntry(key, value), own);
        }

        return new YamlMap(where, [.. own.Values.Concat(merged).DistinctBy(entry => entry.Name)]);
    }

    private void Add(YamlEntry entry, OrderedDictionary<string, YamlEntry> own)
    {
        // In { from: 0,3 } the 3 is a key with no value.
        var previous = own.Count > 0 && entry.Value is YamlScalar { Text: "" } ? own.Values.Last().Value : null;
        if (previous is not null && DecimalComma.Between(previous, entry.Key) is var (split, remedy))
        {
            problems.Add(previous.Where, split, remedy);
            return;
        }

        if (own.TryAdd(entry.Name, entry))
            return;
        var cause = $"The key {Names.Quote(entry.Key.Text)} is already on line {own[entry.Name].Key.Where.Line}.";
        problems.Add(entry.Key.Where, cause, "Keep one.");
    }

    private IEnumerable<YamlEntry> EntriesToMerge(YamlNode source)
    {
        if (source is YamlMap map)
            return map.Entries;
        problems.Add(source.Where, "Only keys and their values can be merged with <<.", "Give it a mapping's alias.");
        return [];
    }
}
