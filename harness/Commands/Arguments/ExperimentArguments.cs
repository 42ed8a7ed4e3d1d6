using System.CommandLine;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Reporting;

namespace GridMaint.Commands.Arguments;

/// <summary>The manifest and output folder that <c>run</c>, <c>report</c> and <c>slurm</c> all take.</summary>
internal sealed class ExperimentArguments(Command command)
{
    private readonly Argument<string> manifest =
        command.Word("MANIFEST", $"A YAML file, or a shipped one: {string.Join(", ", Shipped.ManifestNames)}.");

    private readonly Option<string> output =
        command.Text("--out", "DIR", "Where results/ and plots/ go. Default: the current folder.");

    /// <summary>A report of ours would replace tables that we cannot check.</summary>
    public static void RefuseIfOfLaterRelease(string results)
    {
        var version = ReceivedTables.ReleaseOf(results).Version;
        if (version <= Release.This.Version)
            return;
        throw new InputException(
            new(results),
            $"GridMaint {version} wrote this folder, and this is {Release.This.Version}, so it is left as it is.",
            "Update GridMaint, or name another folder with --out.");
    }

    public string Target(ParseResult parsed) => parsed.GetRequiredValue(manifest);

    public bool HasOutput(ParseResult parsed) => parsed.GetValue(output) is not null;

    public (Manifest Manifest, OutputFolders Output) Read(ParseResult parsed, Host host)
    {
        var read = host.ReadManifest(Target(parsed));
        return (read, Output(parsed, read));
    }

    public OutputFolders Output(ParseResult parsed, Manifest read)
    {
        var root = parsed.GetValue(output) ?? "";
        if (File.Exists(root))
            throw new InputException(new(output.Name), $"{root} is a file.", "Name a folder.");
        var folders = new OutputFolders(root, read.Name);
        RefuseIfOfLaterRelease(folders.Results);
        return folders;
    }
}
