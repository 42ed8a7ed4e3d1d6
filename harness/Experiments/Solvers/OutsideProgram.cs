using System.Text.Json.Nodes;
using GridMaint.Solvers;

namespace GridMaint.Experiments.Solvers;

/// <summary>Of the settings that the built-in solvers have, a program takes only the time limit.</summary>
internal sealed record ProgramOptions : SolverOptions;

/// <summary>A user's own solver, in any language.</summary>
/// <param name="Command">The program and its arguments. No shell reads them.</param>
/// <param name="Folder">Where it starts.</param>
/// <param name="ParametersJson">An object that is passed on to it as it is.</param>
/// <param name="Files">The files that the command names.</param>
/// <param name="WrittenAt">The file and line of the command.</param>
internal sealed record OutsideProgram(
    IReadOnlyList<string> Command,
    string Folder,
    string ParametersJson,
    IReadOnlyList<InputFile> Files,
    string WrittenAt)
{
    public const string CommandKey = "command";
    public const string ParametersKey = "parameters";

    /// <summary>Changes with the content of its files, so that the store notices an edit.</summary>
    public string Implementation { get; } = Hash(Files);

    /// <summary>By their paths from its folder, or by their names if the command gives absolute paths.</summary>
    public Dictionary<string, string> FileHashes => Files.DistinctBy(NameOf).ToDictionary(NameOf, file => file.Sha256);

    public IEnumerable<KeyValuePair<string, object?>> Settings =>
    [
        new(CommandKey, new JsonArray([.. Command.Select(word => JsonValue.Create(word))]).ToJsonString()),
        new(ParametersKey, ParametersJson),
    ];

    /// <summary>Which of a stored run's files it has neither by name nor by content.</summary>
    public IEnumerable<string> Lacks(IReadOnlyDictionary<string, string>? stored) =>
        from file in stored ?? new Dictionary<string, string>()
        where !FileHashes.ContainsKey(file.Key) && !FileHashes.ContainsValue(file.Value)
        select file.Key;

    /// <summary>As the copy of the study has it.</summary>
    /// <param name="swept">The parameters that stay as they are, since they are part of a label.</param>
    public OutsideProgram WithoutAbsolutePaths(IEnumerable<string> swept)
    {
        var parameters = JsonNode.Parse(ParametersJson)!.AsObject();
        foreach (var key in parameters.Select(parameter => parameter.Key).Except(swept).ToList())
            parameters[key] = Shorten(parameters[key]);
        var words = Command.Select(AbsolutePaths.Shorten);
        return this with { Command = [.. words], ParametersJson = parameters.ToJsonString() };
    }

    private static JsonNode? Shorten(JsonNode? node) => node switch
    {
        JsonObject map => new JsonObject(map.Select(entry => KeyValuePair.Create(entry.Key, Shorten(entry.Value)))),
        JsonArray list => new JsonArray([.. list.Select(Shorten)]),
        JsonValue value when value.TryGetValue<string>(out var text) => AbsolutePaths.Shorten(text),
        _ => node?.DeepClone(),
    };

    private string NameOf(InputFile file) => Command.Any(word => word.EndsWith(file.Path, StringComparison.Ordinal))
        ? Path.GetFileName(file.Path)
        : Path.GetRelativePath(Folder, file.Path).Replace('\\', '/');

    private static string Hash(IEnumerable<InputFile> files)
    {
        var contents = string.Join('\n', files.Select(file => file.Sha256));
        return ShortHash.Of(contents, bytes: 8);
    }
}
