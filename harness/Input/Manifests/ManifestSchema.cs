using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input.Manifests.Keys;

namespace GridMaint.Input.Manifests;

/// <summary>The JSON Schema that gives editors completion, made from the keys that the readers declare.</summary>
internal static class ManifestSchema
{
    public const string FileName = "manifest.schema.json";

    // The names of the shapes that are defined once and referred to.
    public const string Solver = "solver";
    public const string Grid = "grid";
    public const string Filter = "filter";
    public const string Claim = "claim";
    public const string Figure = "figure";
    public const string CustomFigure = "custom_figure";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Build(Catalogue catalogue)
    {
        var schema = Shapes.Map(TopKeys.All);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "GridMaint manifest");

        // Null removes an inherited key.
        var properties = schema["properties"]!.AsObject();
        foreach (var (name, shape) in properties.ToList())
        {
            properties[name] = null;
            properties[name] = Shapes.OrNull(shape!.AsObject());
        }

        // A manifest that extends another may leave the required keys to it.
        schema.Remove("required", out var required);
        var standsAlone = new JsonObject { ["required"] = required };
        var hasBase = new JsonObject { ["required"] = new JsonArray(TopKeys.Extends.Name) };
        schema["anyOf"] = new JsonArray(standsAlone, hasBase);

        schema["definitions"] = Definitions(catalogue);
        return schema.ToJsonString(Readable) + "\n";
    }

    private static JsonObject Definitions(Catalogue catalogue)
    {
        var solverNames = Shapes.Choice(catalogue.Solvers.Where(kind => !kind.IsProgram).Select(kind => kind.Name));
        var solverMaps = catalogue.Solvers.Select(kind => Shapes.Map(new SolverKeys(kind).All));
        var definitions = new JsonObject
        {
            [Solver] = Shapes.AnyOf([solverNames, .. solverMaps]),
            [Grid] = Shapes.Map(GridKeys.OfGrid.All),
            [Filter] = Shapes.Map(GridKeys.OfFilter.All),
            [Claim] = Shapes.Map(ClaimReader.Keys),
            [Figure] = Shapes.Choice(catalogue.Figures),
            [CustomFigure] = Shapes.Map(CustomFigureReader.Keys),
        };
        foreach (var axis in Axes.All)
            definitions[axis.Key] = AxisReader.ItemShape(axis);
        return definitions;
    }
}
