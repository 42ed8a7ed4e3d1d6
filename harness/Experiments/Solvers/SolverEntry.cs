using GridMaint.Solvers;

namespace GridMaint.Experiments.Solvers;

/// <summary>The value that one variant of a sweep gives a parameter: a double, a bool or a string.</summary>
internal sealed record SweptValue(string Key, object Value)
{
    public override string ToString() => $"{Key}={SolverParameter.Spell(Value)}";
}

/// <summary>A solver as a manifest configures it.</summary>
internal sealed class SolverEntry(string family, SolverKind kind, SolverOptions options)
{
    public const string RestartKey = "restart";

    private OutsideProgram? program;

    /// <summary>The label as the manifest writes it, which all variants of a sweep share.</summary>
    public string Family => family;

    /// <summary>What sets this variant apart, in the manifest's order. Empty outside a sweep.</summary>
    public IReadOnlyList<SweptValue> Sweep { get; init; } = [];

    /// <summary>Its name in seeds, file names and CSV files.</summary>
    public string Label => field ??= Sweep.Count == 0 ? family : $"{family}[{string.Join(',', Sweep)}]";

    /// <summary>The labels that mean this solver: its family's and its own, which differ only in a sweep.</summary>
    public IEnumerable<string> Labels => [family, Label];

    public SolverKind Kind => kind;

    public SolverOptions Options => options;

    /// <summary>What to start, if the solver is a user's own.</summary>
    public OutsideProgram? Program { get => program; init => program = value; }

    /// <summary>Whether it starts again until its time limit is used up.</summary>
    public bool Restarts { get; init; }

    /// <summary>Changes whenever the code behind its results does.</summary>
    public string Implementation => Program?.Implementation ?? kind.Implementation;

    /// <summary>Null if it counts no evaluations.</summary>
    public long? MaxEvaluations => (long?)(kind.Parameter(SolverParameter.MaxEvaluations)?.Get(options) as double?);

    /// <summary>Every setting that can change its results, by manifest key.</summary>
    public IEnumerable<KeyValuePair<string, object?>> Settings => kind.Parameters
        .Select(parameter => KeyValuePair.Create(parameter.Key, parameter.Get(options)))
        .Concat(Program?.Settings ?? [])
        .Concat(Restarts ? [new(RestartKey, true)] : []);

    /// <summary>The settings that are not the solver's defaults.</summary>
    public IEnumerable<KeyValuePair<string, object?>> ChangedSettings =>
        Settings.Where(setting => !Equals(setting.Value, kind.Parameter(setting.Key)?.Get(kind.Defaults)));

    /// <summary>The heuristics, or all the solvers if there are none.</summary>
    public static IReadOnlyList<SolverEntry> ComparedAmong(IReadOnlyList<SolverEntry> solvers) =>
        solvers.Where(solver => !solver.Kind.IsExact).ToList() is [_, ..] heuristics ? heuristics : solvers;

    /// <summary>Whether a claim, a published row or a flag that names this label means this solver.</summary>
    public bool AnswersTo(string label) => Labels.Contains(label);

    /// <summary>Names the variants that differ only in these parameters. It is never run.</summary>
    public SolverEntry WithoutSweeping(IEnumerable<string> keys) => Sweep.Any(swept => keys.Contains(swept.Key))
        ? new SolverEntry(family, kind, options) { Sweep = [.. Sweep.ExceptBy(keys, swept => swept.Key)] }
        : this;

    public SolverEntry With(OutsideProgram other)
    {
        var copy = (SolverEntry)MemberwiseClone();
        copy.program = other;
        return copy;
    }
}
