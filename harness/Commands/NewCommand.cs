using System.CommandLine;
using System.Text;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Input.Yaml;

namespace GridMaint.Commands;

internal static class NewCommand
{
    private static readonly string[] NetworkFiles = ["types.csv", "actions.csv", "sections.csv", "equipment.csv"];

    public static Command Create(Host host)
    {
        var nameArgument = new Argument<string>("NAME") { Description = "The experiment's name." };
        var command = new Command("new", "Write NAME.yaml and a small network in networks/NAME, ready to run. Never overwrites.") { nameArgument };
        command.SetAction(parsed =>
        {
            var problems = new ProblemList();
            var typed = parsed.GetRequiredValue(nameArgument);
            var name = Value.OfFlag("NAME", typed.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase) ? typed[..^5] : typed, problems).ExperimentName();
            problems.ThrowIfAny();
            string manifest = $"{name}.yaml", network = Path.Combine("networks", name!);
            foreach (var taken in new[] { manifest, network }.Where(Path.Exists))
                problems.Add(new(taken), "It already exists.", "Choose another name; nothing was written.");
            problems.ThrowIfAny();

            Directory.CreateDirectory(network);
            foreach (var file in NetworkFiles)
                WriteNew(Path.Combine(network, file), Resources.Text(file));
            WriteNew(manifest, Resources.Text("manifest.yaml").Replace("NAME", name!.Replace("'", "''", StringComparison.Ordinal), StringComparison.Ordinal));
            if (!Path.Exists(ManifestSchema.FileName))
                WriteNew(ManifestSchema.FileName, ManifestSchema.Build(host.Solvers));

            host.Terminal.Out.WriteLine($"Wrote {manifest} and {network}. Run it as it is, or put your own feeder in the four CSV files:");
            host.Terminal.Out.WriteLine($"  gridmaint run {(name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.') ? manifest : $"\"{manifest}\"")}");
            return ExitCode.Done;
        });
        return command;
    }

    private static void WriteNew(string path, string text)
    {
        using var file = new FileStream(path, FileMode.CreateNew);
        file.Write(Encoding.UTF8.GetBytes(text));
    }
}
