using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Input.Yaml;

namespace GridMaint.Input;

/// <summary>Configures a solver from values typed on the command line.</summary>
internal static class SolverSettings
{
    public const string RestartNeedsLimit = "Without a time limit, restart would never end.";

    /// <param name="kind">The solver.</param>
    /// <param name="settings">Each under the key that a manifest would give it.</param>
    /// <param name="name">Where the solver was named.</param>
    public static SolverEntry Apply(SolverKind kind, List<TextValue> settings, TextValue name)
    {
        string[] ofProgram = kind.IsProgram ? [OutsideProgram.CommandKey, OutsideProgram.ParametersKey] : [];
        string[] ofHeuristic = kind.IsDeterministic ? [] : [SolverEntry.RestartKey];
        string[] known = [.. kind.Parameters.Select(parameter => parameter.Key), .. ofProgram, .. ofHeuristic];
        var options = kind.Defaults;
        var byKey = new Dictionary<string, TextValue>();
        foreach (var setting in settings)
        {
            if (!known.Contains(setting.Key))
                setting.Refuse(
                    $"The solver {kind.Name} has no parameter {Names.Quote(setting.Key)}.",
                    Names.Suggest(setting.Key, known));
            else if (!byKey.TryAdd(setting.Key, setting))
                setting.Refuse($"The {setting.Key} is given twice.", "Keep one.");
            else if (kind.Parameter(setting.Key) is { } parameter && setting.Setting(parameter) is { } value)
                options = parameter.With(options, value);
        }

        var restart = byKey.GetValueOrDefault(SolverEntry.RestartKey);
        var restarts = restart?.Boolean() == true;
        if (restarts && options.TimeLimit is null)
            restart!.Refuse(RestartNeedsLimit, "Add --time-limit.");
        return new SolverEntry(kind.Name, kind, options)
        {
            Program = kind.IsProgram ? ReadProgram(byKey, name) : null,
            Restarts = restarts,
        };
    }

    private static OutsideProgram? ReadProgram(Dictionary<string, TextValue> settings, TextValue name)
    {
        if (!settings.TryGetValue(OutsideProgram.CommandKey, out var command))
        {
            name.Refuse("A program needs its command.", "Add --set \"command=python3 mine.py\".");
            return null;
        }

        var words = command.Text.StartsWith('[')
            ? InlineValue.Words(command)
            : command.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var given = settings.GetValueOrDefault(OutsideProgram.ParametersKey);
        var parameters = given is null ? [] : InlineValue.Map(given);
        if (words is not null && (words.Length == 0 || words.Any(string.IsNullOrEmpty)))
            command.Refuse("The command has an empty word, or none.", "Name the program and its arguments.");
        return command.Problems.Count > 0 ? null : ProgramReader.Describe(words!, parameters!, command);
    }
}
