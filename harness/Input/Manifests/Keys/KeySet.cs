using System.Text.Json.Nodes;
using GridMaint.Experiments;

namespace GridMaint.Input.Manifests.Keys;

/// <summary>The keys that one part of a manifest takes. Each method declares one more.</summary>
internal sealed class KeySet
{
    private readonly List<Key> keys = [];

    public IReadOnlyList<Key> All => keys;

    /// <summary>A key whose value has a reader of its own.</summary>
    public Key Add(string name, string description, Func<JsonObject> shape, bool isRequired = false) =>
        Keep(new Key(name, description, shape) { IsRequired = isRequired });

    /// <summary>Takes keys that another part has declared.</summary>
    public KeySet With(IEnumerable<Key> others)
    {
        keys.AddRange(others);
        return this;
    }

    public Key<double?> Number(string name, string description, NumberRule rule, double? standard = null) =>
        Single(name, description, () => Shapes.Number(rule), text => text.Number(rule), standard);

    public Key<bool?> Boolean(string name, string description, bool standard) =>
        Single<bool?>(name, description, Shapes.Boolean, text => text.Boolean(), standard);

    public Key<string?> Choice(string name, string description, string[] choices, string? standard = null) =>
        Single(name, description, () => Shapes.Choice(choices), text => text.Choice(choices), standard);

    public Key<string?> Text(string name, string description, Func<TextValue, string?> read) =>
        Single(name, description, Shapes.Text, read, standard: null);

    private Key<T> Single<T>(string name, string about, Func<JsonObject> shape, Func<TextValue, T> read, T standard) =>
        Keep(new Key<T>(name, about, () => shape().WithDefault(standard), read, standard));

    private TKey Keep<TKey>(TKey key)
        where TKey : Key
    {
        keys.Add(key);
        return key;
    }
}
