using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Experiments;
using GridMaint.Input.Manifests;
using GridMaint.Reporting;
using GridMaint.Reporting.Figures;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Statistics;

namespace GridMaint.Commands;

internal static class ReportCommand
{
    public static Command Create(Host host)
    {
        var command = new Command(
            "report",
            "Write a manifest's tables, figures and report from its stored runs. Solves nothing.");
        var experiment = new ExperimentArguments(command);
        command.SetAction(parsed =>
        {
            using var warmUp = new ReportWarmUp();
            var (manifest, output) = experiment.Read(parsed, host);
            FontCheck.Require(manifest.Figures);
            var stored = StoredStudy.Open(manifest, () => FirstRelease(manifest, host), output, host.Cancellation);
            if (stored.IsEmpty)
            {
                var runs = Plural.Of(manifest.RunCount, "run");
                var missing = $"All {runs} of this manifest are missing from {output.Store}.";
                host.Terminal.Fail($"{missing} Solve them with 'gridmaint run', or check --out.");
                return ExitCode.Failed;
            }

            using var log = new RunLog(host.Terminal, output);
            if (stored.Manifest.File != manifest.File)
                log.Warn(stored.Manifest.Warnings[0]);
            var summary = new ExperimentSummary(stored.Manifest, stored.Runs, stored.Store.PlanOf);
            return ExitCode.Of(new Report(summary, log).Publish(output, host.Cancellation));
        });
        return command;
    }

    private static Manifest? FirstRelease(Manifest manifest, Host host)
    {
        if (ManifestFile.FirstReleaseOf(manifest.File.Path) is not { } path)
            return null;
        var kept = $"v1/{Path.GetFileName(path)}";
        var note = $"This store was made by the first release of the manifest, so it is reported through {kept}. "
            + "'gridmaint run' solves today's manifest, and keeps these runs.";
        return ManifestReader.Read(path, host.Catalogue) with { Warnings = [note] };
    }
}
