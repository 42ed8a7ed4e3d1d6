using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads text that is given once, or once for each language.</summary>
internal static class ProseReader
{
    public static readonly string[] LanguageCodes = ["en", "pt", "pt-BR"];

    private static readonly Key English = new("en", "In English.", Shapes.Text) { IsRequired = true };
    private static readonly Key Portuguese = new("pt", "In Portuguese.", Shapes.Text);
    private static readonly KeySet Keys = NewKeys();

    /// <summary>A key for each language, to which more may be added.</summary>
    public static KeySet NewKeys()
    {
        var keys = new KeySet();
        foreach (var key in new[] { English, Portuguese })
            keys.Add(key.Name, key.Description, key.Shape, key.IsRequired);
        return keys;
    }

    public static JsonObject Shape() => Shapes.AnyOf(Shapes.Text(), Shapes.Map(Keys));

    public static Language LanguageOf(string? code) => code is null or "en" ? Language.English : Language.Portuguese;

    public static Prose? Text(Value? value, KeySet? keys = null) => Read(value, keys ?? Keys, text => text.Text);

    public static Prose? Label(Value? value) => Read(value, Keys, text => text.Label());

    private static Prose? Read(Value? value, KeySet keys, Func<TextValue, string?> read)
    {
        string? TextOf(Value? part) => part?.Scalar() is { } text ? read(text) : null;

        var fields = value?.IsMap == true ? Fields.Of(value, keys) : null;
        var english = TextOf(fields is null ? value : fields[English]);
        return english is null ? null : new Prose(english, TextOf(fields?[Portuguese]));
    }
}
