using System.CommandLine;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Running;

namespace GridMaint.Commands;

/// <summary>The manifest and output folder that <c>run</c>, <c>report</c> and <c>slurm</c> all take.</summary>
internal sealed class ExperimentArguments
{
    private readonly Argument<string> manifest = new("MANIFEST") { Description = "A YAML file, or the name of one that ships with the tool, such as 'paper'." };
    private readonly Option<string> output = Flags.Text("--out", "DIR", "Where results/ and plots/ go. Default: the current folder.");

    public ExperimentArguments(Command command)
    {
        command.Add(manifest);
        command.Add(output);
    }

    public (Manifest Manifest, OutputFolders Output) Read(ParseResult parsed, Host host)
    {
        var root = parsed.GetValue(output) ?? "";
        if (File.Exists(root))
            throw new InputException(new("--out"), $"{root} is a file.", "Name a folder.");
        var read = ManifestReader.Read(parsed.GetRequiredValue(manifest), host.Solvers);
        return (read, new OutputFolders(root, read.Name));
    }
}
