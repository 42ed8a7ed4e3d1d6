using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GridMaint.Input.Yaml;

/// <summary>
/// A list or a mapping on the command line. It is JSON, or else YAML, because Windows PowerShell strips the quotes
/// inside an argument.
/// </summary>
internal static partial class InlineValue
{
    public static string[]? Words(TextValue value) => Json<string[]>(value.Text)
        ?? (Yaml(value.Text) is YamlList list && list.Items.All(item => item is YamlScalar)
            ? [.. list.Items.Cast<YamlScalar>().Select(word => word.Text)]
            : Refuse<string[]>(value, "a list of words", "[python3, my solver.py]"));

    public static JsonObject? Map(TextValue value) => Json<JsonObject>(value.Text)
        ?? (Yaml(ColonAfterKey().Replace(value.Text, ": ")) is YamlMap map
            ? ToJson(map, value)
            : Refuse<JsonObject>(value, "made of keys and values", "{depth: 3, noise: 0.1}"));

    private static JsonObject? ToJson(YamlMap map, TextValue value)
    {
        LookalikeText.Warn(map, value.Problems, value.Where);
        return (JsonObject?)YamlJson.Convert(map);
    }

    private static T? Json<T>(string text)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(text);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    private static YamlNode? Yaml(string text)
    {
        var problems = new ProblemList();
        try
        {
            var root = YamlParser.Parse(new TextFile("", text, ""), problems);
            return problems.Count == 0 ? root : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static T? Refuse<T>(TextValue value, string shape, string example)
    {
        var cause = $"The {value.Key} must be {shape}, and not {Names.Quote(value.Text)}.";
        value.Refuse(cause, $"Write it like {example}.");
        return default;
    }

    /// <summary>JSON needs no space there, but YAML does. A drive's letter and an address are not keys.</summary>
    [GeneratedRegex(@"(?<=[{,]\s*[\w.-]+):(?![\s\\]|//)")]
    private static partial Regex ColonAfterKey();
}
