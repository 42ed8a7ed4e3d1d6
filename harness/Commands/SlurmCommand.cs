using System.CommandLine;
using System.CommandLine.Parsing;
using GridMaint.Commands.Arguments;
using GridMaint.Experiments;
using GridMaint.Input;
using GridMaint.Reporting.Figures;
using GridMaint.Running.Slurm;

namespace GridMaint.Commands;

internal static class SlurmCommand
{
    private static readonly NumberRule ShardCount = NumberRule.Whole(1, 100_000);

    public static Command Create(Host host)
    {
        var command = new Command(
            "slurm",
            "Submit a manifest's shards as a Slurm job array, with a report job to follow.");
        var experiment = new ExperimentArguments(command);
        var shardsFlag = command.Text("--shards", "N", "How many jobs share the runs.", required: true);
        var wait = command.Switch("--wait", "Return only when the report is written, with its exit code.");
        var dryRun = command.Switch("--dry-run", "Print the scripts and submit nothing.");
        var programs = new ProgramPermission(command);
        var extra = new Argument<string[]>("SBATCH_OPTIONS") { Description = "After --, passed to sbatch." };
        command.Add(extra);
        command.SetAction(parsed =>
        {
            var problems = host.NewProblemList();
            var shards = (int?)parsed.ValueOf(shardsFlag, problems)?.Number(ShardCount) ?? 0;
            var options = ReadSbatchOptions(parsed, extra, problems);
            problems.ThrowIfAny();

            var (manifest, output) = experiment.Read(parsed, host);
            FontCheck.Require(manifest.Figures, host.Terminal);
            var jobs = new SlurmJobs(manifest.File.Path, output, Math.Min(shards, manifest.RunCount), options)
            {
                AllowsPrograms = programs.Check(parsed, manifest),
                Waits = parsed.GetValue(wait) || options.AsksToWait,
            };
            if (jobs.LogFolder.Contains('\\', StringComparison.Ordinal) && !OperatingSystem.IsWindows())
            {
                throw new InputException(
                    new("--out"),
                    "sbatch drops backslashes from the path of a log.",
                    "Choose a folder without one.");
            }

            if (jobs.Waits && !parsed.GetValue(dryRun))
                host.Warnings.ShowDoubts();
            if (!parsed.GetValue(dryRun))
                return ExitCode.Of(new SlurmSubmission(jobs, host.Terminal, host.Cancellation).Submit());

            host.Terminal.Out.WriteLine(jobs.Array());
            host.Terminal.Out.WriteLine(jobs.Report("ARRAY_JOB_ID"));
            return ExitCode.Done;
        });
        return command;
    }

    private static SbatchOptions ReadSbatchOptions(ParseResult parsed, Argument<string[]> extra, ProblemList problems)
    {
        var words = parsed.GetValue(extra) ?? [];

        // Otherwise a misspelt --dry-run would go to sbatch.
        var afterDashes = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count();
        if (words.Length > afterDashes)
        {
            problems.Add(
                new(words[0]),
                "This is not an option of 'gridmaint slurm'.",
                "Check its spelling, or put it after -- if it is for sbatch.");
        }

        var options = new SbatchOptions(words);
        if (options.Unusable is { } word)
        {
            problems.Add(
                new(word),
                "With this option sbatch would not run the jobs.",
                "Leave it out; --dry-run shows what would be submitted.");
        }

        return options;
    }
}
