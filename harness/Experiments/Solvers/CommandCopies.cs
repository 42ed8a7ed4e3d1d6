using System.Text.RegularExpressions;

namespace GridMaint.Experiments.Solvers;

/// <summary>
/// Programs' commands as a results folder has them. They must rerun to the same costs from study/, so only a whole
/// word that names a file is ever changed, and two files keep two names.
/// </summary>
/// <param name="folder">Of the manifest that is run, whose place study/ takes.</param>
/// <param name="programs">All of the study's.</param>
internal sealed class CommandCopies(string folder, IEnumerable<OutsideProgram> programs)
{
    public CommandCopies(Manifest manifest)
        : this(manifest.Folder, manifest.Programs)
    {
    }

    public SolverEntry Of(SolverEntry solver) =>
        solver.Program is { } program ? solver.With(program with { Command = WordsOf(program) }) : solver;

    public List<string> WordsOf(OutsideProgram program) => [.. program.Command.Select(word => CopyOf(word, program))];

    // Shell lines and parameters name files too.
    private static bool MentionsNamesake(OutsideProgram program, string path)
    {
        var wholeName = $@"(?i)(?<![\w.-]){Regex.Escape(Path.GetFileName(path))}(?![\w.-])";
        var mentions = program.Command.Append(program.ParametersJson).Where(word => Regex.IsMatch(word, wholeName));
        return mentions.Any(word => Path.GetFullPath(word, program.Folder) != path);
    }

    private string CopyOf(string word, OutsideProgram program)
    {
        var named = Path.Combine(program.Folder, word);
        if (!program.Files.Any(file => file.Path == named))
            return word;

        var path = Path.GetFullPath(named);
        var hasNamesake = programs.Any(other => MentionsNamesake(other, path));
        if (!Path.IsPathRooted(word))
        {
            // The copies of all manifests lie in one folder, where the same word would mean one file.
            var isFromElsewhere = Path.GetRelativePath(folder, program.Folder) != ".";
            return hasNamesake && isFromElsewhere ? AbsolutePaths.Within(folder, path) ?? path : word;
        }

        // Under a shorter name, an interpreter would be the one on the PATH.
        if (program.Executables.Contains(named) || !AbsolutePaths.AreIn(word))
            return word;
        return AbsolutePaths.Within(folder, path) ?? (hasNamesake ? word : Path.GetFileName(path));
    }
}
