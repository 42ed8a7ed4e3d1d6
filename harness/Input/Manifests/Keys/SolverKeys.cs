using System.Text.Json.Nodes;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Input.Manifests.Keys;

/// <summary>The keys of one kind of solver, which come from its options record.</summary>
internal sealed class SolverKeys
{
    public const string Solver = "solver";

    public SolverKeys(SolverKind kind)
    {
        All.Add(Solver, "The algorithm.", () => new JsonObject { ["const"] = kind.Name }, isRequired: true);
        Label = All.Text("label", "Its name in seeds, file names and CSV files.", text => text.Label());
        ByParameter = kind.Parameters.ToDictionary(parameter => parameter, parameter => Declare(parameter, kind));
        if (!kind.IsExact)
            Restart = All.Boolean(SolverEntry.RestartKey, "Start again until the time limit.", standard: false);
        if (!kind.IsProgram)
            return;
        Command = All.Add(
            OutsideProgram.CommandKey, "The program and arguments.", () => Shapes.OneOrMany(Word()), isRequired: true);
        Parameters = All.Add(
            OutsideProgram.ParametersKey,
            "Passed to the program as they are.",
            () => Shapes.MapOf([]));
        Sweep = All.Add(
            "sweep", "Parameters with a list of values, each a variant.", () => Shapes.MapOf(Shapes.OneOrMany(Word())));
    }

    public KeySet All { get; } = new();

    public Key<string?> Label { get; }

    public IReadOnlyDictionary<SolverParameter, Key> ByParameter { get; }

    /// <summary>Null for an exact solver.</summary>
    public Key<bool?>? Restart { get; }

    /// <summary>Null unless the solver is a user's program.</summary>
    public Key? Command { get; }

    public Key? Parameters { get; }

    public Key? Sweep { get; }

    private static JsonObject Word() => new() { ["type"] = new JsonArray("string", "number", "boolean") };

    private static JsonObject ShapeOf(SolverParameter parameter)
    {
        if (parameter.Rule is { } rule)
            return Shapes.Number(rule);
        if (parameter.Choices is { } choices)
            return Shapes.Choice(choices);
        return parameter.IsBoolean ? Shapes.Boolean() : Shapes.Text();
    }

    private Key Declare(SolverParameter parameter, SolverKind kind) => All.Add(
        parameter.Key,
        parameter.Description,
        () => Shapes.OneOrMany(ShapeOf(parameter)).WithDefault(parameter.Get(kind.Defaults)));
}
