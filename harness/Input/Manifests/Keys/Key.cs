using System.Text.Json.Nodes;

namespace GridMaint.Input.Manifests.Keys;

/// <summary>A key of a manifest, declared once for both the reader and the schema.</summary>
/// <param name="Name">In snake case.</param>
/// <param name="Description">What editors show beside it.</param>
/// <param name="Shape">Makes the JSON Schema of its value.</param>
internal record Key(string Name, string Description, Func<JsonObject> Shape)
{
    public bool IsRequired { get; init; }
}

/// <summary>A key that takes a single value.</summary>
internal sealed record Key<T>(
    string Name, string Description, Func<JsonObject> Shape, Func<TextValue, T> Read, T Default)
    : Key(Name, Description, Shape);
