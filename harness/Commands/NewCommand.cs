using System.CommandLine;
using System.Text;
using GridMaint.Commands.Arguments;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Input.Copies;
using GridMaint.Input.Manifests;

namespace GridMaint.Commands;

internal static class NewCommand
{
    private const string Ending = ".yaml";

    public static Command Create(Host host)
    {
        var command = new Command(
            "new",
            "Write NAME.yaml and its networks under networks/NAME, ready to run. Never overwrites.");
        var nameArgument = command.Word("NAME", "The experiment's name.");
        var from = command.Text("--from", "MANIFEST", "Copy this manifest, such as 'paper', with all that it needs.");
        command.SetAction(parsed =>
        {
            var problems = host.NewProblemList();
            var name = ReadName(parsed.GetRequiredValue(nameArgument), problems);
            var (files, original) = parsed.GetValue(from) is { } path
                ? ManifestCopy.Of(path, name, host.Catalogue, problems)
                : (Starter.Files(name), null);
            var networks = Path.Combine("networks", name);
            var elsewhere = files.Keys.Where(file => !file.StartsWith($"networks/{name}/", StringComparison.Ordinal));
            RefuseTaken([networks, .. elsewhere], problems);

            if (!Path.Exists(ManifestSchema.FileName))
                files[ManifestSchema.FileName] = Encoding.UTF8.GetBytes(ManifestSchema.Build(host.Catalogue));
            NewFiles.Write(files);
            host.Terminal.Print($"Wrote {name}{Ending} and {networks}. Edit them, or run them as they are:");
            var permission = original?.Programs.Any() == true ? $" {ProgramPermission.Flag}" : "";
            host.Terminal.Out.WriteLine($"  gridmaint run {Terminal.AsOneWord(name + Ending)}{permission}");
            if (original?.Programs.Any(program => program.Command[0] == "python3") == true)
                host.Terminal.Print($"On Windows, first change python3 to python or py in {name}{Ending}.");
            return ExitCode.Done;
        });
        return command;
    }

    private static string ReadName(string typed, ProblemList problems)
    {
        var bare = typed.EndsWith(Ending, StringComparison.OrdinalIgnoreCase) ? typed[..^Ending.Length] : typed;
        var name = (TextValue.OfFlag("NAME", bare, problems) with { Key = "name" }).ExperimentName();
        problems.ThrowIfAny();
        return name!;
    }

    private static void RefuseTaken(IEnumerable<string> paths, ProblemList problems)
    {
        foreach (var taken in paths.Where(Path.Exists))
            problems.Add(new(taken), "It already exists.", "Choose another name or folder; nothing was written.");
        problems.ThrowIfAny();
    }
}
