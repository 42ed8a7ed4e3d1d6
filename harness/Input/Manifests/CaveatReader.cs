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

    private static readonly Key Published = Keys.Add(
        "published", "A further part, shown only where published costs are compared.", ProseReader.Shape);

    public static JsonObject Shape() => Shapes.AnyOf(Shapes.Text(), Shapes.Map(Keys));

    /// <summary>For a manifest that has other published costs than the caveat speaks of.</summary>
    public static YamlNode WithoutPublishedPart(YamlNode caveat) =>
        caveat is YamlMap parts ? parts.Without(Published.Name) : caveat;

    public static Caveat? Read(Value? caveat)
    {
        var fields = caveat?.IsMap == true ? Fields.Of(caveat, Keys) : null;
        var onPublished = ProseReader.Text(fields?[Published]);
        var isOnFigures = fields?.Read(OnFigures) ?? false;
        return ProseReader.Text(caveat, Keys) is { } text ? new Caveat(text, onPublished, isOnFigures) : null;
    }
}
