using System.CommandLine;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Input.Copies;
using GridMaint.Reporting;
using GridMaint.Reporting.Figures;
using GridMaint.Running;

namespace GridMaint.Commands.Arguments;

/// <summary>What <c>run</c> is asked to do, read and checked.</summary>
/// <param name="Study">The whole manifest.</param>
/// <param name="Selected">The part of it to solve.</param>
/// <param name="Output">Where its files go.</param>
internal sealed record RunRequest(Manifest Study, Manifest Selected, OutputFolders Output)
{
    /// <summary>The study's files, taken before anything is solved. Null if no report is to be written.</summary>
    public required IReadOnlyDictionary<string, byte[]>? Copy { get; init; }

    public required int Jobs { get; init; }

    public required Shard? Shard { get; init; }

    public required bool IsFresh { get; init; }

    /// <summary>Whether a cost above the published one is a failure.</summary>
    public required bool IsChecked { get; init; }
}

/// <summary>The flags of <c>run</c>.</summary>
internal sealed class RunArguments(Command command)
{
    private static readonly NumberRule JobCount = NumberRule.Whole(1, 1024);

    private readonly ExperimentArguments experiment = new(command);

    private readonly Option<string> jobs =
        command.Text("--jobs", "N", "Runs solved at once. Default: one for each core.");

    private readonly Option<bool> fresh =
        command.Switch("--fresh", "Solve stored runs again, and say how many costs are the same.");

    private readonly Option<bool> check =
        command.Switch("--check", "Exit with 1 if a cost is higher than the published one.");

    private readonly Option<string[]> only = command.Repeated(
        "--only", "KEY=VALUE", "Solve only this solver or grid value, print its table and write no report.");

    private readonly Option<string> shard =
        command.Text("--shard", "I/N", "Solve only share I of N, counted from 1, and write no report.");

    private readonly ProgramPermission programs = new(command);

    public PageOpener Opener { get; } = new(command);

    public RunRequest Read(ParseResult parsed, Host host)
    {
        var problems = host.NewProblemList();
        var jobCount = (int?)parsed.ValueOf(jobs, problems)?.Number(JobCount) ?? Environment.ProcessorCount;
        var share = ReadShard(parsed, problems);
        var choices = parsed.AssignmentsOf(only, problems);
        var willReport = share is null && choices.Count == 0;
        if (Opener.IsAsked(parsed) && !willReport)
            problems.Add(new(PageOpener.Flag), "With --only or --shard no page is written.", "Leave one of them out.");
        problems.ThrowIfAny();

        var (study, output) = ReadStudy(parsed, host, willReport);
        var selected = choices.Count == 0 ? study : Selection.Of(study, choices, problems);
        programs.Check(parsed, selected);
        if (parsed.GetValue(check) && !selected.HasPublishedCosts)
            throw NothingToCheck(selected);
        return new RunRequest(study, selected, output)
        {
            Copy = willReport ? StudyCopy.Of(study, problems) : null,
            Jobs = jobCount,
            Shard = share,
            IsFresh = parsed.GetValue(fresh),
            IsChecked = parsed.GetValue(check),
        };
    }

    private static InputException NothingToCheck(Manifest manifest) => new(
        new Location(manifest.File.Path, 1),
        "--check has no published cost to compare with.",
        "Add 'published:' with rows that match the scenarios and solver labels.");

    private (Manifest Manifest, OutputFolders Output) ReadStudy(ParseResult parsed, Host host, bool willReport)
    {
        using var warmUp = new ReportWarmUp(willReport);
        var read = experiment.Read(parsed, host);
        if (willReport)
            FontCheck.Require(read.Manifest.Figures, host.Terminal);
        return read;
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
