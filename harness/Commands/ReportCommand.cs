using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Input.Copies;
using GridMaint.Input.Extending;
using GridMaint.Reporting;
using GridMaint.Reporting.Figures;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Statistics;

namespace GridMaint.Commands;

internal sealed class ReportCommand
{
    private readonly Command command = new(
        "report",
        "Write the tables, figures and report of a manifest, or of a folder such as results/paper, from stored runs.");

    private readonly Host host;
    private readonly ExperimentArguments experiment;
    private readonly PageOpener opener;

    private ReportCommand(Host host)
    {
        this.host = host;
        experiment = new ExperimentArguments(command);
        opener = new PageOpener(command);
        command.SetAction(Run);
    }

    public static Command Create(Host host) => new ReportCommand(host).command;

    private static bool IsResultsFolder(string path)
    {
        var folder = OutputFolders.Around(path);
        if (File.Exists(Path.Combine(folder.Study, StudyCopy.ManifestName)))
            return true;
        if (!Directory.Exists(folder.Store) || Path.GetFileName(path) == path)
            return false;

        throw new InputException(
            new(path),
            "This folder has stored runs, but no copy of their study.",
            "Run 'gridmaint report' once with its manifest. That adds the copy.");
    }

    private int Run(ParseResult parsed)
    {
        using var warmUp = new ReportWarmUp();
        var path = experiment.Target(parsed);
        return ExitCode.Of(IsResultsFolder(path) ? ReportFolder(path, parsed) : ReportManifest(parsed));
    }

    private bool ReportManifest(ParseResult parsed)
    {
        var (manifest, output) = experiment.Read(parsed, host);
        FontCheck.Require(manifest.Figures, host.Terminal);
        var store = new RunStore(output.Store);
        var earlier = store.EarlierVersionOf(manifest, EarlierReleases.Of(manifest, host.Catalogue));
        if (earlier is not null)
        {
            var name = EarlierReleases.NameIn(earlier);
            var note = $"This store was made by an earlier release, so it is reported through {name}.yaml. "
                + "'gridmaint run' would solve the study with today's settings, and keep these runs too.";
            host.Terminal.Warn(note);
            manifest = earlier with { Warnings = [note, .. earlier.Warnings] };
        }

        var runs = RunStore.FindAll(RunTask.AllOf(manifest), store.FindFromAnyVersion, host.Cancellation);
        if (runs.Count(run => run.IsOutdated) is > 0 and var outdated)
        {
            const string Remedy = "'gridmaint run' would solve them again.";
            host.Terminal.Warn($"{outdated:N0} of the runs shown come from another version of their solver. {Remedy}");
        }

        return Publish(manifest, runs, store, output, parsed);
    }

    private bool ReportFolder(string path, ParseResult parsed)
    {
        var folder = OutputFolders.Around(path);
        if (!experiment.HasOutput(parsed))
            ExperimentArguments.RefuseIfOfLaterRelease(folder.Results);
        var manifest = host.ReadManifest(Path.Combine(folder.Study, StudyCopy.ManifestName));
        var output = experiment.HasOutput(parsed) ? experiment.Output(parsed, manifest) : folder;

        var store = new RunStore(folder.Store);
        var runs = RunStore.FindAll(RunTask.AllOf(manifest), store.FindListedIn(folder.RunList), host.Cancellation);
        var release = ReceivedTables.ReleaseOf(folder.Results);
        var before = new ReceivedTables(folder.Results);
        var isWritten = Publish(manifest, runs, store, output with { Store = folder.Store }, parsed);
        if (!runs.TrueForAll(run => run.IsFinished))
            return false;

        if (release.Version > Release.This.Version)
        {
            host.Terminal.Warn($"GridMaint {release.Version} wrote this folder. Update to check its CSV files.");
            return isWritten;
        }

        IEnumerable<string> DifferentBy(Release rules) =>
            before.ThatDifferFrom(new ExperimentSummary(manifest with { Release = rules }, runs, store.PlanOf));

        // A report of ours that failed has left some files of today's in a folder that names an earlier release.
        var edited = DifferentBy(release).ToList();
        if (edited.Count > 0 && release != Release.This)
            edited = [.. edited.Intersect(DifferentBy(Release.This))];

        var rebuilt = isWritten ? " It has been rebuilt from them." : "";
        foreach (var file in edited)
            host.Terminal.Warn($"The folder's {file} did not match its stored runs.{rebuilt}");
        return isWritten;
    }

    private bool Publish(
        Manifest manifest, List<FoundRun> runs, RunStore store, OutputFolders output, ParseResult parsed)
    {
        if (runs.TrueForAll(run => run.Implementation is null))
        {
            var missing = $"All {Plural.Of(runs.Count, "run")} of this manifest are missing from {output.Store}.";
            var mayBeRenamed = OutputFolders.OfStudyFile(manifest.File.Path) is null;
            var remedy = mayBeRenamed && RunStore.StudyThatHolds(RunTask.AllOf(manifest), output) is { } other
                ? $"The study '{other}' has such runs. To report them, add 'name: {other}' to the manifest."
                : "Solve them with 'gridmaint run', or check --out.";
            host.Terminal.Fail($"{missing} {remedy}");
            return false;
        }

        var log = host.StartLog(output);
        var report = new Report(new ExperimentSummary(manifest, runs, store.PlanOf), log);
        var isWritten = report.Publish(output, StudyCopy.Of(manifest, host.NewProblemList()), host.Cancellation);
        opener.OpenIfAsked(parsed, output, host.Terminal);
        return isWritten;
    }
}
