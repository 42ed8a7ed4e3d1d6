using GridMaint.Input.Yaml;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>A solver as a manifest configures it.</summary>
internal sealed record SolverEntry(string Label, SolverKind Kind, SolverOptions Options);

internal static class SolverReader
{
    public static List<SolverEntry> Read(Value? list, IReadOnlyList<SolverKind> catalog)
    {
        var entries = new List<SolverEntry>();
        foreach (var item in list?.Items() ?? [])
        {
            if (entries.Count == Limits.Solvers)
            {
                item.Refuse($"There are more than the limit of {Limits.Solvers} solvers.", "Split them over several manifests.");
                break;
            }

            if (ReadEntry(item with { Key = "solver" }, catalog) is not { } entry)
                continue;
            if (entries.Exists(other => Names.Comparer.Equals(other.Label, entry.Label)))
                item.Refuse($"Two solvers have the label {Names.Quote(entry.Label)}.", $"Give each its own, like {{ solver: {entry.Kind.Name}, label: {entry.Kind.Name}-2 }}.");
            else
                entries.Add(entry);
        }

        return entries;
    }

    public static SolverKind? Kind(Value name, IReadOnlyList<SolverKind> catalog) =>
        name.Choice([.. catalog.Select(kind => kind.Name)]) is { } chosen ? catalog.First(kind => kind.Name == chosen) : null;

    /// <summary>The solver's defaults, with each parameter for which a value is given.</summary>
    public static SolverOptions Options(SolverKind kind, Func<string, Value?> valueOf)
    {
        var options = kind.Defaults with { };
        foreach (var parameter in kind.Parameters)
        {
            if (valueOf(parameter.Key) is not { } value || ReadNumber(parameter, value) is not { } number)
                continue;
            if (parameter.Allows(number))
                parameter.Set(options, number);
            else
                value.Refuse($"The {parameter.Key} {number} is outside its limits.", $"Use a value {parameter.DescribeRange()}.");
        }

        return options;
    }

    private static double? ReadNumber(SolverParameter parameter, Value value)
    {
        if (parameter.IsWhole)
            return value.Integer(long.MinValue / 2, long.MaxValue / 2);
        var isPercent = value.Node is YamlScalar scalar && scalar.Text.EndsWith('%');
        return parameter.Most == 1 && (isPercent || parameter.MostIsExcluded) ? value.Fraction() : value.Number();
    }

    private static SolverEntry? ReadEntry(Value item, IReadOnlyList<SolverKind> catalog)
    {
        if (item.Node is not YamlMap map)
            return Kind(item, catalog) is { } plain ? new SolverEntry(plain.Name, plain, plain.Defaults) : null;

        // The solver decides which other keys are known, so it is read first.
        if (map.Find("solver") is not { } name)
        {
            item.Refuse("The key 'solver' is missing.", "Write it like { solver: bps, label: bps-slow, cooling_rate: 0.99 }.");
            return null;
        }

        if (Kind(item with { Node = name }, catalog) is not { } kind)
            return null;
        var fields = (item with { Key = $"solver {kind.Name}" }).Fields(Keys.Solver.Concat(kind.Parameters.Select(parameter => parameter.Key)))!;
        return new SolverEntry(fields["label"]?.Label() ?? kind.Name, kind, Options(kind, key => fields[key]));
    }
}
