namespace GridMaint.Input.Yaml;

/// <param name="Where">Its first line.</param>
/// <param name="Size">How many values it holds once aliases are expanded.</param>
internal abstract record YamlNode(Location Where, long Size);

/// <param name="Where">Its line.</param>
/// <param name="Text">Trimmed; empty for YAML's null.</param>
/// <param name="Span">Its place in the file, if it is unquoted.</param>
internal sealed record YamlScalar(Location Where, string Text, (long Start, long End)? Span) : YamlNode(Where, 1);

internal sealed record YamlList(Location Where, IReadOnlyList<YamlNode> Items) : YamlNode(Where, 1 + Items.Sum(item => item.Size));

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value)
{
    public string Name { get; } = Names.Key(Key.Text);
}

internal sealed record YamlMap(Location Where, IReadOnlyList<YamlEntry> Entries) : YamlNode(Where, 1 + Entries.Sum(entry => 1 + entry.Value.Size))
{
    public YamlNode? Find(string name) => Entries.FirstOrDefault(entry => entry.Name == name)?.Value;
}
