using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the manifest's <c>fit</c>.</summary>
internal static class FitReader
{
    public static readonly KeySet Keys = new();

    private static readonly Key Where = Keys.Add(
        "where", "The scenarios to fit on. Default: all.", () => Shapes.AnyOf(Shapes.Defined(ManifestSchema.Filter)));

    /// <summary>The scenarios to fit on; none if there is no fit.</summary>
    public static IReadOnlyList<Scenario> Read(Value? fit, PublishedTable? published, References references)
    {
        if (fit is null || Fields.Of(fit, Keys) is not { } fields)
            return [];

        var scenarios = references.Matching(fields[Where]);
        if (!HasMeansToFit(scenarios, published, references) && fit.Problems.Count == 0)
        {
            fit.Refuse(
                "There is nothing to fit: no swept heuristic has a published mean in these scenarios.",
                "Give a parameter a list of values, and name under 'published' a table with that solver's label.");
        }

        return scenarios;
    }

    public static bool HasMeansToFit(IReadOnlyList<Scenario> rows, PublishedTable? published, References references)
    {
        var variants = references.Solvers.Where(solver => solver.Sweep.Count > 0 && !solver.Kind.IsExact);
        var means = variants.SelectMany(_ => rows, (variant, row) => published?.FindForLayout(row, variant)?.Mean);
        return means.Any(mean => mean > 0);
    }
}
