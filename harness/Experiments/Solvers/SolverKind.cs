using GridMaint.Solvers;

namespace GridMaint.Experiments.Solvers;

/// <summary>An algorithm that a manifest can name.</summary>
/// <param name="Name">As manifests spell it.</param>
/// <param name="Defaults">Its options when the manifest sets none.</param>
/// <param name="Create">Called for each run, so that no state passes between runs. Null for a user's program.</param>
internal sealed record SolverKind(string Name, SolverOptions Defaults, Func<SolverOptions, ISolver>? Create)
{
    public bool IsProgram => Create is null;

    /// <summary>Whether it ignores the seed, and so runs once in each scenario.</summary>
    public bool IsDeterministic { get; init; }

    /// <summary>Whether it proves bounds. It is then the yardstick of the others, and not compared with them.</summary>
    public bool IsExact { get; init; }

    /// <summary>Changes whenever the code behind its results does.</summary>
    public string Implementation
    {
        get => field ??= Create is null ? "" : SourceHash.BuiltIn.Of(Create(Defaults).GetType());
        init;
    }

    public IReadOnlyList<SolverParameter> Parameters => SolverParameter.AllOf(Defaults.GetType());

    public static SolverKind Of<TOptions>(string name, Func<TOptions, ISolver> create)
        where TOptions : SolverOptions, new() => new(name, new TOptions(), options => create((TOptions)options));

    public SolverParameter? Parameter(string key) => Parameters.FirstOrDefault(parameter => parameter.Key == key);
}
