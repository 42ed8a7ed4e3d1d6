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
        var relabelled = EntriesOf(inherited).Where(entry => entry.Label is not null && entry.Label != entry.Solver);
        var reused = from entry in EntriesOf(own)
                     where entry.Label is null
                     join earlier in relabelled on entry.Solver equals earlier.Label
                     select (entry.Node, Name: entry.Solver, Was: earlier.Solver);
        foreach (var (node, name, was) in reused)
        {
            problems.Doubt(
                node.Where,
                $"Here '{name}' is the solver {name}, but in the base that label named the solver {was}.",
                $"To show fewer solvers, use tables.solvers and figures.solvers. If {name} is meant, give it a label.");
        }
    }

    private static IEnumerable<(YamlNode Node, string? Solver, string? Label)> EntriesOf(YamlMap manifest) =>
        from item in manifest.Find(TopKeys.Solvers.Name)?.AsItems() ?? []
        let keys = item as YamlMap
        select (item, Word(keys is null ? item : keys.Find(Solver)), Word(keys?.Find(Label)));

    private static string? Word(YamlNode? node) => (node as YamlScalar)?.Text.ToLowerInvariant();
}
