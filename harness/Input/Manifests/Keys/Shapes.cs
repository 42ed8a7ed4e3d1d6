using System.Text.Json;
using System.Text.Json.Nodes;
using GridMaint.Experiments;

namespace GridMaint.Input.Manifests.Keys;

/// <summary>The pieces of JSON Schema that keys are declared with.</summary>
internal static class Shapes
{
    public static JsonObject Text() => new() { ["type"] = "string" };

    public static JsonObject Boolean() => new() { ["type"] = "boolean" };

    public static JsonObject Choice(IEnumerable<string> choices) => new() { ["enum"] = ArrayOf(choices) };

    public static JsonObject Number(NumberRule rule)
    {
        // To YAML, 0,55, 10% and 8cm are strings.
        var mayBeText = rule is not { Form: NumberForm.Whole, Unit: "" };
        var type = rule.Form == NumberForm.Whole ? "integer" : "number";
        var isFraction = rule.Form == NumberForm.Fraction;
        var shape = new JsonObject
        {
            ["type"] = mayBeText ? ArrayOf([type, "string"]) : type,
            [rule.LeastIsExcluded ? "exclusiveMinimum" : "minimum"] = rule.Least,
            [rule.MostIsExcluded || isFraction ? "exclusiveMaximum" : "maximum"] = isFraction ? 1 : rule.Most,
        };
        if (mayBeText)
            shape["pattern"] = $"^[0-9.,eE+-]+ ?({(rule.Unit == "" ? "%" : rule.Unit)})?$";
        return shape;
    }

    /// <summary>A shape that the schema defines elsewhere, because it depends on the catalogue.</summary>
    public static JsonObject Defined(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    public static JsonObject AnyOf(params JsonObject[] shapes) => new() { ["anyOf"] = new JsonArray(shapes) };

    /// <summary>Editors show the description of the outer shape.</summary>
    public static JsonObject OrNull(JsonObject shape)
    {
        shape.Remove("description", out var description);
        var either = AnyOf(shape, new JsonObject { ["type"] = "null" });
        either.Insert(0, "description", description);
        return either;
    }

    public static JsonObject ListOf(JsonObject item, bool mayBeEmpty = false) =>
        new() { ["type"] = "array", ["items"] = item, ["minItems"] = mayBeEmpty ? 0 : 1 };

    public static JsonObject OneOrMany(JsonObject item, bool mayBeEmpty = false) =>
        AnyOf(item, ListOf(item.DeepClone().AsObject(), mayBeEmpty));

    /// <summary>A mapping whose keys are the user's to choose.</summary>
    public static JsonObject MapOf(JsonObject value) => new() { ["type"] = "object", ["additionalProperties"] = value };

    public static JsonObject Map(KeySet keys)
    {
        var properties = new JsonObject();
        foreach (var key in keys.All)
        {
            var shape = key.Shape();
            shape.Insert(0, "description", key.Description);
            properties[key.Name] = shape;
        }

        return new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["patternProperties"] = new JsonObject { ["^(x-|<<$)"] = new JsonObject() },
            ["required"] = ArrayOf(keys.All.Where(key => key.IsRequired).Select(key => key.Name)),
            ["properties"] = properties,
        };
    }

    public static JsonObject WithDefault(this JsonObject shape, object? standard)
    {
        if (standard is not null)
            shape["default"] = JsonSerializer.SerializeToNode(standard);
        return shape;
    }

    private static JsonArray ArrayOf(IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];
}
