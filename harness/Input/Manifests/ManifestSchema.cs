using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GridMaint.Running;

namespace GridMaint.Input.Manifests;

/// <summary>The JSON Schema that gives editors completion. Each solver's part comes from its options record.</summary>
internal static class ManifestSchema
{
    public const string FileName = "manifest.schema.json";

    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Build(IReadOnlyList<SolverKind> catalog)
    {
        var schema = JsonNode.Parse(Resources.Text("schema-without-solvers.json"))!;
        var names = new JsonObject { ["enum"] = new JsonArray([.. catalog.Select(kind => JsonValue.Create(kind.Name))]) };
        schema["definitions"]!["solver"] = new JsonObject { ["anyOf"] = new JsonArray([names, .. catalog.Select(Describe)]) };
        return schema.ToJsonString(Readable) + "\n";
    }

    private static JsonObject Describe(SolverKind kind)
    {
        var properties = new JsonObject
        {
            ["solver"] = new JsonObject { ["const"] = kind.Name },
            ["label"] = new JsonObject { ["description"] = "Its name in tables and figures.", ["type"] = "string" },
        };
        foreach (var parameter in kind.Parameters)
        {
            var described = properties[parameter.Key] = new JsonObject
            {
                ["description"] = parameter.Description,
                ["type"] = parameter.IsWhole ? "integer" : new JsonArray("number", "string"),
                [parameter.LeastIsExcluded ? "exclusiveMinimum" : "minimum"] = parameter.Least,
                [parameter.MostIsExcluded ? "exclusiveMaximum" : "maximum"] = parameter.Most,
            };
            if (parameter.Get(kind.Defaults) is { } standard)
                described["default"] = standard;
        }

        return new JsonObject { ["type"] = "object", ["required"] = new JsonArray("solver"), ["additionalProperties"] = false, ["properties"] = properties };
    }
}
