using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Import;
using GridMaint.Input;

namespace GridMaint.Commands;

internal static class ImportCommand
{
    public static Command Create(Host host) => new("import", "Make a network from outside data.") { Bdgd(host) };

    private static Command Bdgd(Host host)
    {
        var command = new Command("bdgd", "Make a network and a manifest from a filing with ANEEL. Never overwrites.");
        var source = command.Word("SOURCE", "A .gdb.zip or .gdb (these need GDAL), or a folder of CSV layers.");
        var target = command.Word("NETWORK_DIR", "The folder to write.");
        var conjunto = command.Text("--conjunto", "ID", "The area to import, if the filing has several.");
        var feeders = command.Repeated("--feeder", "ID", "Import only this feeder.");
        var matchRecorded = command.Switch("--match-recorded", "Scale the failure rates to give the recorded FEC.");
        var matchFeeders = command.Switch("--match-feeders", "Make each feeder's FEC equal its recorded one.");
        command.SetAction(parsed =>
        {
            var match = (parsed.GetValue(matchRecorded), parsed.GetValue(matchFeeders)) switch
            {
                (true, true) => throw new InputException(
                    new("--match-feeders"), "It cannot be used with --match-recorded.", "Choose one."),
                (true, _) => RateMatch.Recorded,
                (_, true) => RateMatch.Feeders,
                _ => RateMatch.None,
            };
            var problems = host.NewProblemList();
            var folder = new ImportFolder(parsed.GetRequiredValue(target), problems);
            var request = new ImportRequest(
                parsed.GetRequiredValue(source),
                parsed.GetValue(conjunto),
                parsed.GetValue(feeders) ?? [],
                match);

            var imported = BdgdImport.Run(request, problems, host.Cancellation);
            host.Cancellation.ThrowIfCancellationRequested();
            folder.Write(imported);
            new ImportSummary(imported, folder, host.Terminal).Write();
            return ExitCode.Done;
        });
        return command;
    }
}
