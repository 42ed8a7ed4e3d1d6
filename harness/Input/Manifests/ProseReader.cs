using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads text that is given once, or once for each language.</summary>
internal static class ProseReader
{
    public static readonly string[] LanguageCodes = ["en", "pt", "pt-BR"];

    private static readonly KeySet Keys = new();
    private static readonly Key English = Keys.Add("en", "In English.", Shapes.Text, isRequired: true);
    private static readonly Key Portuguese = Keys.Add("pt", "In Portuguese.", Shapes.Text);

    public static JsonObject Shape() => Shapes.AnyOf(Shapes.Text(), Shapes.Map(Keys));

    public static Language LanguageOf(string? code) => code is null or "en" ? Language.English : Language.Portuguese;

    public static Prose? Text(Value? value) => Read(value, text => text.Text);

    public static Prose? Label(Value? value) => Read(value, text => text.Label());

    private static Prose? Read(Value? value, Func<TextValue, string?> read)
    {
        string? TextOf(Value? part) => part?.Scalar() is { } text ? read(text) : null;

        var fields = value?.IsMap == true ? Fields.Of(value, Keys) : null;
        var english = TextOf(fields is null ? value : fields[English]);
        return english is null ? null : new Prose(english, TextOf(fields?[Portuguese]));
    }
}
