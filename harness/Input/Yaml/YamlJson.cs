using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GridMaint.Input.Yaml;

/// <summary>Turns YAML into JSON. Keys keep their spelling, and what is in quotes stays text.</summary>
internal static class YamlJson
{
    private const NumberStyles AnyNumber = NumberStyles.Float;

    public static JsonObject ToObject(Value map) => ToObject(map.Entries(example: "{ depth: 3 }"));

    private static JsonObject ToObject(IEnumerable<YamlEntry> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key.Text, Convert(entry.Value))));

    public static JsonNode? Convert(YamlNode node) => node switch
    {
        YamlMap map => ToObject(map.Entries),
        YamlList list => new JsonArray([.. list.Items.Select(Convert)]),
        YamlScalar { Span: null } quoted => quoted.Text,
        _ => ConvertUnquoted(((YamlScalar)node).Text),
    };

    public static bool IsText(YamlScalar word) => Convert(word)?.GetValueKind() == JsonValueKind.String;

    private static JsonNode? ConvertUnquoted(string text)
    {
        if (bool.TryParse(text, out var flag))
            return flag;
        if (double.TryParse(text, AnyNumber, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number))
            return JsonNode.Parse(Spell(text, number));
        return text.Length == 0 ? null : text;
    }

    /// <summary>An integer keeps all its digits, and a float stays one, since programs tell 1.0 from 1.</summary>
    private static string Spell(string text, double number)
    {
        if (BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var integer))
            return integer.ToString(CultureInfo.InvariantCulture);
        var shortest = number.ToString(CultureInfo.InvariantCulture);
        return shortest.ContainsAny('.', 'E') ? shortest : $"{shortest}.0";
    }
}
