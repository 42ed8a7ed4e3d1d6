using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the manifest's <c>caveat</c>: prose, which may ask to stay off the figures.</summary>
internal static class CaveatReader
{
    private static readonly KeySet Keys = ProseReader.NewKeys();

    private static readonly Key<bool?> OnFigures = Keys.Boolean(
        "on_figures", "False keeps it out of the notes under figures.", standard: true);

    public static JsonObject Shape() => Shapes.AnyOf(Shapes.Text(), Shapes.Map(Keys));

    public static (Prose? Text, bool IsOnFigures) Read(Value? caveat)
    {
        var fields = caveat?.IsMap == true ? Fields.Of(caveat, Keys) : null;
        return (ProseReader.Text(caveat, Keys), fields?.Read(OnFigures) ?? true);
    }
}
