namespace GridMaint.Input.Yaml;

/// <param name="Where">Its first line.</param>
/// <param name="Size">How many values it holds once aliases are expanded.</param>
internal abstract record YamlNode(Location Where, long Size)
{
    /// <summary>A single value is a list of one.</summary>
    public IReadOnlyList<YamlNode> AsItems() => this is YamlList list ? list.Items : [this];

    /// <summary>Its single values at any depth, without the keys.</summary>
    public IEnumerable<YamlScalar> Scalars() => this switch
    {
        YamlMap map => map.Entries.SelectMany(entry => entry.Value.Scalars()),
        YamlList list => list.Items.SelectMany(item => item.Scalars()),
        _ => [(YamlScalar)this],
    };

    /// <summary>A copy with each item changed. A single value is a list of one, and stays single.</summary>
    public YamlNode ChangingItems(Func<YamlNode, YamlNode> change) =>
        this is YamlList list ? new YamlList(Where, [.. list.Items.Select(change)]) : change(this);

    /// <summary>A copy with the value of one key changed, if it is a mapping that has that key.</summary>
    public YamlNode Changing(string name, Func<YamlNode, YamlNode> change)
    {
        YamlEntry Changed(YamlEntry entry) => entry.Name == name ? entry with { Value = change(entry.Value) } : entry;
        return this is YamlMap map ? new YamlMap(Where, [.. map.Entries.Select(Changed)]) : this;
    }
}

/// <param name="Where">Its line.</param>
/// <param name="Text">Trimmed; empty for YAML's null.</param>
/// <param name="Span">Its place in the file, if it is unquoted.</param>
internal sealed record YamlScalar(Location Where, string Text, (long Start, long End)? Span) : YamlNode(Where, 1);

internal sealed record YamlList(
    Location Where, IReadOnlyList<YamlNode> Items) : YamlNode(Where, 1 + Items.Sum(item => item.Size));

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value)
{
    public string Name { get; } = Names.Key(Key.Text);

    public bool IsEmpty => Value is YamlScalar { Text: "" };
}

internal sealed record YamlMap(
    Location Where, IReadOnlyList<YamlEntry> Entries) : YamlNode(Where, 1 + Entries.Sum(entry => 1 + entry.Value.Size))
{
    public YamlNode? Find(string name) => Entries.FirstOrDefault(entry => entry.Name == name)?.Value;

    public YamlMap Without(params string[] names) =>
        new(Where, [.. Entries.Where(entry => !names.Contains(entry.Name))]);

    /// <summary>Each of the others takes the place of its namesake, or else goes at the end.</summary>
    public YamlMap With(IEnumerable<YamlEntry> others)
    {
        var byName = new OrderedDictionary<string, YamlEntry>();
        foreach (var entry in Entries.Concat(others))
            byName[entry.Name] = entry;
        return new YamlMap(Where, [.. byName.Values]);
    }
}
