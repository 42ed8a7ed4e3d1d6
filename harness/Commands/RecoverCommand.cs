using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Recovery;

namespace GridMaint.Commands;

internal static class RecoverCommand
{
    public static Command Create(Host host)
    {
        var command = new Command(
            "recover",
            "Find, by exhaustive search, the equipment inventory behind a paper's costs under loose limits.");
        var path = command.Word("MANIFEST", "A manifest with published costs.");
        path.DefaultValueFactory = _ => "paper";
        command.SetAction(parsed =>
        {
            var manifest = host.ReadManifest(parsed.GetRequiredValue(path));
            return ExitCode.Of(new InventoryRecovery(manifest, host.Terminal, host.Cancellation).RecoverAll());
        });
        return command;
    }
}
