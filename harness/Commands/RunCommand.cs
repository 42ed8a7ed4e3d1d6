using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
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

internal sealed class RunCommand
{
    private static readonly NumberRule JobCount = NumberRule.Whole(1, 1024);

    private readonly Command command = new(
        "run",
        "Solve a manifest's runs that are not yet stored, then write its tables, figures and report.");
    private readonly Host host;
    private readonly ExperimentArguments experiment;
    private readonly Option<string> jobs;
    private readonly Option<bool> fresh;
    private readonly Option<bool> check;
    private readonly Option<string[]> only;
    private readonly Option<string> shard;
    private readonly ProgramPermission programs;
    private readonly PageOpener opener;

    private RunCommand(Host host)
    {
        this.host = host;
        experiment = new ExperimentArguments(command);
        jobs = command.Text("--jobs", "N", "Runs solved at once. Default: one for each core.");
        fresh = command.Switch("--fresh", "Solve stored runs again, and say how many costs are the same.");
        check = command.Switch("--check", "Exit with 1 if a cost is higher than the published one.");
        only = command.Repeated(
            "--only",
            "KEY=VALUE",
            "Solve only this solver or grid value, print its table and write no report.");
        shard = command.Text("--shard", "I/N", "Solve only share I of N, counted from 1, and write no report.");
        programs = new ProgramPermission(command);
        opener = new PageOpener(command);
        command.SetAction(Run);
    }

    public static Command Create(Host host) => new RunCommand(host).command;

    /// <summary>The results folder whose copy of its study this manifest is, or extends.</summary>
    private static OutputFolders? OriginalOf(Manifest manifest) =>
        manifest.Chain.Select(file => OutputFolders.OfStudyFile(file.Path)).OfType<OutputFolders>().FirstOrDefault();

    private static void RefuseMissing(List<(OutsideProgram Program, string File)> missing, OutputFolders original) =>
        throw new InputException(missing.ConvertAll(each => new InputProblem(
            new Location(each.Program.WrittenAt),
            $"The stored runs used {Names.Quote(each.File)}, which is missing. A results folder holds no programs.",
            $"Put it at {Path.GetRelativePath(".", Path.Combine(each.Program.Folder, each.File))}, or check the "
            + $"folder without it: gridmaint report {Terminal.AsOneWord(original.Results)}")));

    private int Run(ParseResult parsed)
    {
        var problems = host.NewProblemList();
        var jobCount = (int?)parsed.ValueOf(jobs, problems)?.Number(JobCount) ?? Environment.ProcessorCount;
        var share = ReadShard(parsed, problems);
        var choices = parsed.AssignmentsOf(only, problems);
        var willReport = share is null && choices.Count == 0;
        if (opener.IsAsked(parsed) && !willReport)
            problems.Add(new(PageOpener.Flag), "With --only or --shard no page is written.", "Leave one of them out.");
        problems.ThrowIfAny();

        var (whole, output) = Read(parsed, willReport);
        var manifest = choices.Count == 0 ? whole : Selection.Of(whole, choices, problems);
        programs.Check(parsed, manifest);
        if (parsed.GetValue(check) && !manifest.HasPublishedCosts)
        {
            const string Remedy = "Add 'published:' with rows that match the scenarios and solver labels.";
            throw new InputException(
                new(manifest.File.Path, 1),
                "--check has no published cost to compare with.",
                Remedy);
        }

        // Copied now, since the files may be edited while the runs are solved.
        var study = willReport ? StudyCopy.Of(whole, problems) : null;
        var log = host.StartLog(output, share);
        WarnOfEarlierStore(whole, output, log);
        var original = OriginalOf(whole);
        var runner = new ExperimentRunner(output, log, host.Cancellation)
        {
            Jobs = jobCount,
            IsFresh = parsed.GetValue(fresh),
            Shard = share,
            Original = original,
            OnMissingFiles = missing => RefuseMissing(missing, original!),
            BeforeSolving = host.Warnings.ShowDoubts,
        };
        var solved = runner.Complete(manifest);
        if (share is not null)
        {
            log.Say("When every shard has ended, 'gridmaint report' writes the tables and figures.");
            return ExitCode.Of(solved.Failures == 0);
        }

        if (study is not null && solved.Failures > 0 && UserPath.AreSame(original?.Study ?? ".", output.Study))
        {
            log.Fail($"Some runs failed, so the tables and figures of {output.Results} are left as they were.");
            return ExitCode.Failed;
        }

        var report = new Report(new ExperimentSummary(manifest, solved.Runs, solved.Store.PlanOf), log);
        var isReported = study is null ? report.Print() : report.Publish(output, study, host.Cancellation);
        var isChecked = !parsed.GetValue(check) || report.CheckAgainstPublished();
        opener.OpenIfAsked(parsed, output, host.Terminal);
        return ExitCode.Of(solved.Failures == 0 && isReported && isChecked);
    }

    private (Manifest Manifest, OutputFolders Output) Read(ParseResult parsed, bool willReport)
    {
        using var warmUp = new ReportWarmUp(willReport);
        var read = experiment.Read(parsed, host);
        if (willReport)
            FontCheck.Require(read.Manifest.Figures, host.Terminal);
        return read;
    }

    private void WarnOfEarlierStore(Manifest manifest, OutputFolders output, RunLog log)
    {
        var versions = EarlierReleases.Of(manifest, host.Catalogue);
        if (new RunStore(output.Store).EarlierVersionOf(manifest, versions) is not { } earlier)
            return;

        var kept = EarlierReleases.NameIn(earlier);
        log.Warn(
            "This store was made by an earlier release, and the solvers' labels now mean other settings. "
            + "The old runs stay in the store, and new ones are solved and reported. "
            + $"To keep the old settings, name '{kept}' in place of '{Path.GetFileName(kept)}'.");
    }

    private Shard? ReadShard(ParseResult parsed, ProblemList problems)
    {
        if (parsed.ValueOf(shard, problems) is not { } text)
            return null;
        var share = Shard.Parse(text.Text);
        if (share is null)
            text.Refuse($"{Names.Quote(text.Text)} does not name a shard.", "Write I/N with I from 1 to N, like 2/8.");
        if (parsed.GetValue(check))
        {
            problems.Add(
                new(check.Name),
                "A shard has only part of the runs, so it cannot be checked.",
                "Run with --check and without --shard once all shards have ended.");
        }

        return share;
    }
}
