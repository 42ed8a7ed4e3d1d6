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

    /// <summary>The paths of those of its files that are programs in their own right.</summary>
    public IReadOnlyList<string> Executables { get; init; } = [];

    /// <summary>Lets the store notice an edit to its files, or to a number that its key does not show.</summary>
    public string Implementation
    {
        get
        {
            var contents = string.Join('\n', Files.Select(file => file.Sha256));
            return ShortHash.Of(HasRespeltNumbers ? contents + ParametersJson : contents, bytes: 8);
        }
    }

    /// <summary>As the keys of stored runs have always spelt them: 1.0 as 1, and a very long integer rounded.</summary>
    public string ParametersInKeys => ProgramParameters.WithShortestNumbers(ParametersJson);

    /// <summary>Whether releases up to 1.5.0 gave it other numbers than were written.</summary>
    public bool HasRespeltNumbers => ParametersInKeys != ParametersJson;

    /// <summary>By their paths from its folder, or by their names if the command gives absolute paths.</summary>
    public Dictionary<string, string> FileHashes => Files.DistinctBy(NameOf).ToDictionary(NameOf, file => file.Sha256);

    public IEnumerable<KeyValuePair<string, object?>> Settings =>
    [
        new(CommandKey, new JsonArray([.. Command.Select(word => JsonValue.Create(word))]).ToJsonString()),
        new(ParametersKey, ParametersJson),
    ];

    /// <summary>A file may be named by a word, or after its equals sign, as in --model=weights.json.</summary>
    public static IEnumerable<string> NamesIn(IEnumerable<string> words) =>
        words.SelectMany(word => new[] { word, word.Split('=', 2)[^1] });

    /// <summary>A stored run's files that it has neither by name nor by content, as its command calls them.</summary>
    public IEnumerable<string> Lacks(IReadOnlyDictionary<string, string>? stored) =>
        from file in stored ?? new Dictionary<string, string>()
        where !FileHashes.ContainsKey(file.Key) && !FileHashes.ContainsValue(file.Value)
        let name = NamesIn(Command).LastOrDefault(word => EndsIn(word, file.Key), file.Key)
        where !FileHashes.ContainsKey(name)
        select name;

    private static bool EndsIn(string path, string name) =>
        $"/{path}".Replace('\\', '/').EndsWith($"/{name}", StringComparison.Ordinal);

    private string NameOf(InputFile file) => Command.Any(word => word.EndsWith(file.Path, StringComparison.Ordinal))
        ? Path.GetFileName(file.Path)
        : Path.GetRelativePath(Folder, file.Path).Replace('\\', '/');
}
