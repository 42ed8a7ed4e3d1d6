using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

internal static class ClaimReader
{
    public static readonly KeySet Keys = new();

    public static readonly Key Text = Keys.Add("text", "The claim in words.", ProseReader.Shape, isRequired: true);
    private static readonly Key Better = Keys.Add("better", "The label of the solver said to be better.", Shapes.Text);
    private static readonly Key Than = Keys.Add("than", "The label of the other.", Shapes.Text);
    private static readonly Key Tie = Keys.Add("tie", "Two labels said to tie.", TwoLabels);

    private static readonly Key Where = Keys.Add(
        "where", "The scenarios that it is about.", () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Filter)));

    public static Key[] LabelKeys => [Better, Than, Tie];

    public static List<Claim> Read(Value? list, References references)
    {
        var items = list?.Items(mayBeEmpty: true) ?? [];
        return [.. items.Select(item => ReadOne(item.Called("claim"), references)).OfType<Claim>()];
    }

    private static JsonObject TwoLabels() =>
        new() { ["type"] = "array", ["items"] = Shapes.Text(), ["minItems"] = 2, ["maxItems"] = 2 };

    private static Claim? ReadOne(Value item, References references)
    {
        if (Fields.Of(item, Keys) is not { } fields)
            return null;
        var text = ProseReader.Text(fields[Text]);
        var scenarios = references.MatchingAny(fields[Where]);
        if (LabelsOf(fields) is not [var firstLabel, var secondLabel])
        {
            item.Refuse("The claim does not name two solvers.", "Give 'better: A' with 'than: B', or 'tie: [A, B]'.");
            return null;
        }

        var first = references.Contender(firstLabel);
        var second = references.Contender(secondLabel);
        if (text is null || first is null || second is null || scenarios.Count == 0)
            return null;

        var namesOneTwice = first.Variants.Intersect(second.Variants).Any();
        var namesAnExactSolver = first.Variants.Concat(second.Variants).Any(solver => solver.Kind.IsExact);
        if (namesOneTwice || namesAnExactSolver)
        {
            item.Refuse(
                "A claim is tested on the runs of two different heuristics.",
                "Name two labels, neither of an exact solver.");
        }

        return new Claim(text, first, second, IsTie: fields[Tie] is not null, scenarios);
    }

    private static IReadOnlyList<Value> LabelsOf(Fields fields) => (fields[Tie], fields[Better], fields[Than]) switch
    {
        ({ } tie, null, null) => tie.Items(),
        (null, { } better, { } than) => [better, than],
        _ => [],
    };
}
