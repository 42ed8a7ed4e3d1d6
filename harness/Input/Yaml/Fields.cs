namespace GridMaint.Input.Yaml;

/// <summary>A mapping whose keys have been checked against those known.</summary>
internal sealed class Fields
{
    private readonly string owner;
    private readonly YamlMap map;
    private readonly ProblemList problems;
    private readonly HashSet<string> misspelt = [];

    public Fields(string owner, YamlMap map, string[] known, ProblemList problems)
    {
        (this.owner, this.map, this.problems) = (owner, map, problems);

        // Keys that begin with x- are the user's own, a place for anchors.
        foreach (var entry in map.Entries.Where(entry => !known.Contains(entry.Name) && !entry.Name.StartsWith("x_", StringComparison.Ordinal)))
        {
            problems.Add(entry.Key.Where, $"The key {Names.Quote(entry.Key.Text)} is unknown in the {owner}.", Names.Suggest(entry.Name, known));
            misspelt.Add(Names.Nearest(entry.Name, known, maxEdits: 2) ?? "");
        }
    }

    public Value? this[string key] => map.Find(key) is { } found ? new Value(key, found, problems) : null;

    public Value? Required(string key)
    {
        if (this[key] is null && !misspelt.Contains(key))
            problems.Add(map.Where, $"The key '{key}' is missing from the {owner}.", "Add it.");
        return this[key];
    }
}
