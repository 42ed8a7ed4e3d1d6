using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Input.Networks;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Screen;

namespace GridMaint.Commands;

internal static class ValidateCommand
{
    public static Command Create(Host host)
    {
        var command = new Command(
            "validate",
            "Check a manifest or network. If it is valid, show the range of useful FEC limits.");
        var target = command.Word("MANIFEST_OR_NETWORK", "A YAML manifest, or a network's folder or workbook.");
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(target);
            if (NetworkReader.Exists(path))
            {
                ValidationSummary.Write(path, NetworkReader.Read(path, host.NewProblemList()), host.Terminal);
                return ExitCode.Done;
            }

            var manifest = host.ReadManifest(path);
            FontCheck.Require(manifest.Figures);
            ValidationSummary.Write(path, manifest, host.Terminal);
            return ExitCode.Done;
        });
        return command;
    }
}
