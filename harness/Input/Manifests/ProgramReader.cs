using System.Security.Cryptography;
using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the command of <c>solver: program</c>. It never starts anything.</summary>
internal static class ProgramReader
{
    public static OutsideProgram? Read(Value? command, Value? parameters)
    {
        if (command is null)
            return null;
        var problemsBefore = command.Problems.Count;
        var words = command.Items().Select(item => item.Scalar()).OfType<TextValue>().ToList();
        var json = parameters is null ? [] : YamlJson.ToObject(parameters);
        if (parameters is not null)
            LookalikeText.Warn(parameters.Node, parameters.Problems);
        foreach (var word in words.Where(word => word.Text.Any(letter => char.IsControl(letter) && letter != '\n')))
        {
            word.Refuse(
                $"The word {Names.Quote(word.Text)} holds a control character.",
                "Put single quotes around a path with backslashes.");
        }

        if (command.Problems.Count != problemsBefore)
            return null;

        var first = words[0];
        var isShellLine = command.Node is YamlScalar && first.Text.Contains(' ', StringComparison.Ordinal);
        if (isShellLine && !File.Exists(first.Path()))
        {
            first.Refuse(
                "No shell reads the command, so its words must be listed.",
                $"Write [{first.Text.Replace(" ", ", ", StringComparison.Ordinal)}].");
        }

        return Describe([.. words.Select(word => word.Text)], json, first);
    }

    /// <param name="words">The program and its arguments.</param>
    /// <param name="parameters">Passed on to the program.</param>
    /// <param name="origin">Where the command is written, which decides the folder that it starts in.</param>
    public static OutsideProgram Describe(IReadOnlyList<string> words, JsonObject parameters, TextValue origin)
    {
        var folder = Path.GetFullPath(Path.Combine(origin.Folder(), "."));
        var named = OutsideProgram.NamesIn(words).Select(name => Path.Combine(folder, name));
        var paths = named.Where(File.Exists).Distinct();
        var files = paths.Select(path => Hash(path, origin)).OfType<InputFile>().ToList();
        return new OutsideProgram(words, folder, parameters.ToJsonString(), files, $"{origin.Where}")
        {
            Executables = [.. files.Select(file => file.Path).Where(IsExecutable)],
        };
    }

    private static bool IsExecutable(string path) => OperatingSystem.IsWindows()
        ? Path.GetExtension(path).ToLowerInvariant() is ".exe" or ".com" or ".bat" or ".cmd"
        : new FileInfo(path).UnixFileMode.HasFlag(UnixFileMode.UserExecute);

    private static InputFile? Hash(string path, TextValue origin)
    {
        try
        {
            // A device or a pipe has no length, and reading it might never end.
            var target = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
            using var content = target is { Exists: true, Length: > 0 } ? target.OpenRead() : Stream.Null;
            return new InputFile(path, Convert.ToHexStringLower(SHA256.HashData(content)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            origin.Refuse($"The command's file {path} cannot be read: {error.Message}", "Check its permissions.");
            return null;
        }
    }
}
