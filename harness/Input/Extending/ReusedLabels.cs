using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Extending;

/// <summary>
/// In the paper's study, agh labels the solver agh-plain. Whoever extends it and lists agh, to keep just that one,
/// gets another solver under the same title.
/// </summary>
internal static class ReusedLabels
{
    private const string Solver = "solver";
    private const string Label = "label";

    public static void Warn(YamlMap inherited, YamlMap own, ProblemList problems)
    {
        var earlier = EntriesOf(inherited).ToList();
        foreach (var (node, name, _) in EntriesOf(own).Where(entry => entry is { Label: null, Solver: not null }))
        {
            if (earlier.Find(entry => entry.Label == name && entry.Solver != name)?.Solver is not { } was)
                continue;
            problems.Doubt(
                node.Where,
                $"Here '{name}' is the solver {name}, but in the base that label named the solver {was}.",
                $"To show fewer solvers, use tables.solvers and figures.solvers. If {name} is meant, give it a label.");
        }
    }

    private static IEnumerable<Entry> EntriesOf(YamlMap manifest) =>
        from item in manifest.Find(TopKeys.Solvers.Name)?.AsItems() ?? []
        let keys = item as YamlMap
        select new Entry(item, Word(keys is null ? item : keys.Find(Solver)), Word(keys?.Find(Label)));

    private static string? Word(YamlNode? node) => (node as YamlScalar)?.Text.ToLowerInvariant();

    private sealed record Entry(YamlNode Node, string? Solver, string? Label);
}
