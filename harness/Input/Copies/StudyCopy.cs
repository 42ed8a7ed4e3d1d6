using System.Text;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Copies;

/// <summary>
/// The study as it was run, for its results folder. Each manifest that it extends is copied as a file of its own, so
/// that the copy inherits exactly as the original did.
/// </summary>
internal static class StudyCopy
{
    public const string ManifestName = "manifest.yaml";

    /// <summary>The files by their paths from the copy's folder. It warns of the absolute paths that stay.</summary>
    public static Dictionary<string, byte[]> Of(Manifest manifest, ProblemList problems)
    {
        var commands = new CommandCopies(manifest);
        var copies = new InputCopies(manifest, subfolder: "", isForStrangers: true);
        foreach (var (depth, file) in manifest.Chain.Index())
        {
            var own = (YamlMap)ManifestFile.Parse(file.Path, new ProblemList()).Root;
            own = own with { Entries = [.. own.Entries.Where(entry => !Fields.IsUsersOwn(entry))] };
            if (depth == 0)
                own = own.With([Entry(TopKeys.Name, manifest.Name)]);
            if (depth < manifest.Bases.Count)
                own = own.With([Entry(TopKeys.Extends, NameAt(depth + 1))]);

            var copy = (YamlMap)ChangingSolvers(copies.Redirect(own), solver => CopyOf(solver, commands, problems));
            copies.Files[NameAt(depth)] = Encoding.UTF8.GetBytes(YamlWriter.Write(copy));
        }

        return copies.Files;
    }

    public static string NameAt(int depth) => depth == 0 ? ManifestName : $"base-{depth}.yaml";

    private static YamlEntry Entry(Key key, string text) =>
        new(new YamlScalar(default, key.Name, Span: (0, 0)), new YamlScalar(default, text, Span: null));

    private static YamlNode ChangingSolvers(YamlNode top, Func<YamlNode, YamlNode> change) => top
        .Changing(TopKeys.Solvers.Name, solvers => solvers.ChangingItems(change))
        .Changing(TopKeys.Add.Name, added => ChangingSolvers(added, change));

    private static YamlNode CopyOf(YamlNode solver, CommandCopies commands, ProblemList problems)
    {
        var copy = solver.Changing(OutsideProgram.CommandKey, command => CopyOfCommand(command, commands));
        foreach (var word in copy.Scalars().Where(word => AbsolutePaths.AreIn(word.Text)))
        {
            problems.Warn(
                word.Where,
                "The absolute path here goes into the results folder, since a rerun needs it.",
                "If it is private, write a path from the manifest's folder, or a name on the PATH.");
        }

        return copy;
    }

    private static YamlList CopyOfCommand(YamlNode command, CommandCopies commands)
    {
        // Programs are not copied, and without its file a lone path with a space would pass for a shell's line.
        var list = new YamlList(command.Where, command.AsItems());

        // A solver that a later manifest has replaced was never checked.
        if (ProgramReader.Read(new Value(OutsideProgram.CommandKey, list, new()), parameters: null) is not { } program)
            return list;
        static YamlNode Spelt(YamlScalar word, string text) =>
            text == word.Text ? word : word with { Text = text, Span = null };
        return list with { Items = [.. list.Scalars().Zip(commands.WordsOf(program), Spelt)] };
    }
}
