using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>Reads a manifest's solvers. A parameter with a list of values makes a variant for each.</summary>
/// <param name="catalog">The kinds that it may name.</param>
/// <param name="maxEvaluations">The budget of every solver that counts evaluations and sets none.</param>
/// <param name="timeLimit">The seconds of every heuristic that sets none.</param>
/// <param name="restartAll">The manifest's own <c>restart</c>, where it is true.</param>
internal sealed class SolverReader(
    IReadOnlyList<SolverKind> catalog, double? maxEvaluations, double? timeLimit, Value? restartAll)
{
    private readonly List<SolverEntry> entries = [];

    // Each restart key that asks for more starts of a solver with no time limit.
    private readonly HashSet<Value> withoutLimit = [];

    public List<SolverEntry> Read(Value? list)
    {
        foreach (var item in list?.Items() ?? [])
        {
            var variants = ReadVariants(item.Called(SolverKeys.Solver)).Take(Limits.Solvers + 1).ToList();
            if (entries.Count + variants.Count > Limits.Solvers)
            {
                item.Refuse(
                    $"There are more than the limit of {Limits.Solvers} solvers.",
                    "Split them over several manifests.");
                break;
            }

            if (HaveNewLabels(variants, item))
                entries.AddRange(variants);
        }

        if (restartAll is not null && timeLimit is null && !entries.Exists(solver => solver.Restarts))
            withoutLimit.Add(restartAll);
        foreach (var restart in withoutLimit)
            restart.Refuse(SolverSettings.RestartNeedsLimit, "Add time_limit, in seconds, or remove restart.");
        return entries;
    }

    private static List<SweptValue> ReadValues(SolverParameter parameter, Value value)
    {
        // A setting of ten or more counts steps, so [50,100] is two of them.
        var hasDecimals = parameter.Rule is { Form: not NumberForm.Whole };
        var items = hasDecimals ? value.DecimalItems(wholeFrom: 10) : value.Items();
        var settings = items.Select(item => item.Scalar()?.Setting(parameter)).OfType<object>().ToList();
        if (settings.Distinct().Count() < settings.Count)
            value.Refuse($"The list of {parameter.Key} repeats a value.", "Give each once.");
        if (value.Node is YamlList && settings.OfType<string>().Any(text => text.Any(char.IsControl)))
        {
            value.Refuse(
                $"A swept {parameter.Key} goes into a label, so it must be one line.",
                "Give each solver its own entry.");
        }

        return [.. settings.Distinct().Select(setting => new SweptValue(parameter.Key, setting))];
    }

    private bool HaveNewLabels(List<SolverEntry> variants, Value item)
    {
        var taken = entries.SelectMany(entry => entry.Labels).ToHashSet(Names.Comparer);
        foreach (var variant in variants)
        {
            var label = taken.Contains(variant.Family) ? variant.Family : variant.Label;
            if (taken.Add(label))
                continue;
            var example = $"{{ solver: {variant.Kind.Name}, label: {variant.Kind.Name}-2 }}";
            item.Refuse($"Two solvers have the label {Names.Quote(label)}.", $"Give each its own, like {example}.");
            return false;
        }

        return true;
    }

    private IEnumerable<SolverEntry> ReadVariants(Value item)
    {
        // The solver decides which other keys are known, so it is read first.
        var name = item.Node is YamlMap map ? map.Find(SolverKeys.Solver) : item.Node;
        if (name is null)
        {
            item.Refuse(
                "The key 'solver' is missing.",
                "Write it like { solver: bps, label: bps-slow, cooling_rate: 0.99 }.");
            return [];
        }

        if ((item with { Node = name }).Scalar()?.Solver(catalog) is not { } kind)
            return [];
        if (kind.IsProgram && !item.IsMap)
        {
            item.Refuse(
                "A program needs its command.",
                "Write it like { solver: program, label: mine, command: [python3, mine.py] }.");
            return [];
        }

        var keys = new SolverKeys(kind);
        var fields = item.IsMap ? Fields.Of(item.Called($"solver {kind.Name}"), keys.All)! : Fields.None(item.Problems);
        return Sweep(kind, keys, fields);
    }

    private IEnumerable<SolverEntry> Sweep(SolverKind kind, SolverKeys keys, Fields fields)
    {
        var family = fields.Read(keys.Label) ?? kind.Name;
        var program = kind.IsProgram ? ProgramReader.Read(fields[keys.Command!], fields[keys.Parameters!]) : null;
        var given = fields.Written.Select(kind.Parameter).OfType<SolverParameter>()
            .Select(parameter => (Parameter: parameter, Value: fields[keys.ByParameter[parameter]]!))
            .ToList();
        var sweptKeys = given.Where(each => each.Value.Node is YamlList).Select(each => each.Parameter.Key).ToHashSet();
        var lists = given.ConvertAll(each => ReadValues(each.Parameter, each.Value));
        var programs = ProgramSweep.Variants(program, keys.Sweep is null ? null : fields[keys.Sweep]);
        var restarts = ReadRestart(kind, keys, fields);
        return from settings in Combinations.Of(lists)
               from variant in programs
               select new SolverEntry(family, kind, OptionsWith(kind, settings))
               {
                   Program = variant.Program,
                   Restarts = restarts,
                   Sweep = [.. settings.Where(setting => sweptKeys.Contains(setting.Key)), .. variant.Sweep],
               };
    }

    private bool ReadRestart(SolverKind kind, SolverKeys keys, Fields fields)
    {
        var own = keys.Restart is null ? null : fields[keys.Restart];
        var isAsked = own is null ? restartAll is not null : fields.Read(keys.Restart!) == true;
        if (isAsked && kind.IsDeterministic)
            own?.Problems.Warn(own.Where, $"The solver {kind.Name} is never restarted.", "Remove restart.");
        if (!isAsked || kind.IsDeterministic)
            return false;

        if (timeLimit is null && !fields.Written.Contains(SolverParameter.TimeLimit))
            withoutLimit.Add(own ?? restartAll!);
        return true;
    }

    private SolverOptions OptionsWith(SolverKind kind, SweptValue[] settings)
    {
        var options = kind.IsExact ? kind.Defaults : kind.Defaults with { TimeLimit = timeLimit };
        if (maxEvaluations is { } budget && kind.Parameter(SolverParameter.MaxEvaluations) is { } counted)
            options = counted.With(options, budget);
        foreach (var setting in settings)
            options = kind.Parameter(setting.Key)!.With(options, setting.Value);
        return options;
    }
}
