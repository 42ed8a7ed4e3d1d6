using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests.Keys;

/// <summary>A mapping whose keys have been checked against those declared.</summary>
internal sealed class Fields
{
    private readonly YamlMap map;
    private readonly ProblemList problems;

    private Fields(YamlMap map, ProblemList problems)
    {
        this.map = map;
        this.problems = problems;
    }

    /// <summary>The names of its keys, in the order written.</summary>
    public IEnumerable<string> Written => map.Entries.Select(entry => entry.Name);

    public Value? this[Key key] => map.Find(key.Name) is { } found ? new Value(key.Name, found, problems) : null;

    /// <summary>A mapping in which every key has its default.</summary>
    public static Fields None(ProblemList problems) => new(new YamlMap(default, []), problems);

    /// <summary>Reports unknown and missing keys. Null if there is no value, or it is not a mapping.</summary>
    public static Fields? Of(Value? value, KeySet keys)
    {
        if (value is null)
            return null;
        var known = keys.All.Select(key => key.Name).ToList();
        if (value.Node is not YamlMap map)
        {
            value.Refuse(
                $"The {value.Key} must be made of keys and values.",
                $"Its keys are: {string.Join(", ", known)}.");
            return null;
        }

        var unknown = map.Entries.Where(entry => !known.Contains(entry.Name) && !IsUsersOwn(entry)).ToList();
        foreach (var entry in unknown.Where(entry => !value.RefuseIfCutByComma(entry)))
        {
            var cause = $"The key {Names.Quote(entry.Key.Text)} is unknown in the {value.Key}.";
            value.Problems.Add(entry.Key.Where, cause, Names.Suggest(entry.Name, known));
        }

        // A misspelt key is one slip, so it is not reported as missing too.
        var misspelt = unknown.Select(entry => Names.Nearest(entry.Name, known, maxEdits: 2)).ToHashSet();
        foreach (var key in keys.All.Where(key => key.IsRequired && !misspelt.Contains(key.Name)))
        {
            if (map.Find(key.Name) is null)
                value.Refuse($"The key '{key.Name}' is missing from the {value.Key}.", "Add it.");
        }

        return new Fields(map, value.Problems);
    }

    /// <summary>Keys that begin with x- are a place for YAML anchors.</summary>
    public static bool IsUsersOwn(YamlEntry entry) => entry.Name.StartsWith("x_", StringComparison.Ordinal);

    public Fields Changed(Func<YamlMap, YamlMap> change) => new(change(map), problems);

    /// <summary>Its own keys, and those of the other that it lacks.</summary>
    public Fields Over(Fields other) => new(other.map.With(map.Entries), problems);

    /// <summary>The key's value, or its default where it is absent or refused.</summary>
    public T Read<T>(Key<T> key) => this[key]?.Scalar() is { } text ? key.Read(text) ?? key.Default : key.Default;
}
