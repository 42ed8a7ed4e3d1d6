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

    /// <summary>By their paths from its folder.</summary>
    public Dictionary<string, string> FileHashes => Files.DistinctBy(NameOf).ToDictionary(NameOf, file => file.Sha256);

    public IEnumerable<KeyValuePair<string, object?>> Settings =>
    [
        new(CommandKey, new JsonArray([.. Command.Select(word => JsonValue.Create(word))]).ToJsonString()),
        new(ParametersKey, ParametersJson),
    ];

    private string NameOf(InputFile file) => Path.GetRelativePath(Folder, file.Path).Replace('\\', '/');

    private static string Hash(IEnumerable<InputFile> files)
    {
        var contents = string.Join('\n', files.Select(file => file.Sha256));
        return ShortHash.Of(contents, bytes: 8);
    }
}
