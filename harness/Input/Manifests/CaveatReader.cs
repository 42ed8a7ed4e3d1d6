using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the manifest's <c>caveat</c>: prose, which may ask to stand under the figures too.</summary>
internal static class CaveatReader
{
    private static readonly KeySet Keys = ProseReader.NewKeys();

    private static readonly Key<bool?> OnFigures = Keys.Boolean(
        "on_figures", "True adds it to the note under every figure.", standard: false);

    public static JsonObject Shape() => Shapes.AnyOf(Shapes.Text(), Shapes.Map(Keys));

    public static (Prose? Text, bool IsOnFigures) Read(Value? caveat)
    {
        var fields = caveat?.IsMap == true ? Fields.Of(caveat, Keys) : null;
        return (ProseReader.Text(caveat, Keys), fields?.Read(OnFigures) ?? false);
    }
}
