using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using GridMaint.Input;
using GridMaint.Running;

namespace GridMaint.Commands;

internal static class SlurmCommand
{
    private const int MostShards = 100_000;

    public static Command Create(Host host)
    {
        var shardsFlag = Flags.Text("--shards", "N", "How many jobs share the runs.", required: true);
        var wait = new Option<bool>("--wait") { Description = "Return only when the report is written, with its exit code." };
        var dryRun = new Option<bool>("--dry-run") { Description = "Print the scripts and submit nothing." };
        var command = new Command("slurm", "Submit a manifest's shards as a Slurm job array, with a report job to follow.") { shardsFlag, wait, dryRun };
        var experiment = new ExperimentArguments(command);
        var extra = new Argument<string[]>("SBATCH_OPTIONS") { Description = "After --, passed to sbatch for both jobs." };
        command.Add(extra);
        command.SetAction(parsed =>
        {
            var problems = new ProblemList();
            var shards = (int?)parsed.ValueOf(shardsFlag, problems)?.Integer(1, MostShards) ?? 0;
            var options = parsed.GetValue(extra) ?? [];

            // Otherwise a misspelt --dry-run would go to sbatch.
            if (options.Length > parsed.Tokens.SkipWhile(token => token.Type != System.CommandLine.Parsing.TokenType.DoubleDash).Skip(1).Count())
                problems.Add(new(options[0]), "This is not an option of 'gridmaint slurm'.", "Check its spelling, or put it after -- if it is for sbatch.");
            problems.ThrowIfAny();

            var (manifest, output) = experiment.Read(parsed, host);
            var scripts = new SlurmScripts(ThisProgram(), Path.GetFullPath(manifest.File.Path), output with { Root = Path.GetFullPath(Path.Combine(output.Root, ".")) }, Math.Min(shards, manifest.RunCount));
            if (scripts.LogFolder.Contains('\\', StringComparison.Ordinal) && !OperatingSystem.IsWindows())
                throw new InputException(new("--out"), "sbatch drops backslashes from the path of a log.", "Choose a folder without one.");
            if (!parsed.GetValue(dryRun))
                return Submit(scripts, options, parsed.GetValue(wait), host);

            Print(scripts.ArrayOptions(options), scripts.Array, host.Terminal.Out);
            Print(scripts.ReportOptions(options, "ARRAY_JOB_ID", parsed.GetValue(wait)), scripts.Report, host.Terminal.Out);
            return ExitCode.Done;
        });
        return command;
    }

    private static string[] ThisProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? [Environment.ProcessPath!, typeof(SlurmCommand).Assembly.Location] : [Environment.ProcessPath!];

    private static void Print(string[] options, string script, TextWriter output) =>
        output.WriteLine($"sbatch {string.Join(' ', options.Select(SlurmScripts.Quote))} <<'END_OF_SCRIPT'\n{script}END_OF_SCRIPT\n");

    private static int Submit(SlurmScripts scripts, string[] options, bool wait, Host host)
    {
        var terminal = host.Terminal;
        Directory.CreateDirectory(scripts.LogFolder);
        if (Sbatch(scripts.ArrayOptions(options), scripts.Array, host) is not (0, { } array))
        {
            terminal.Fail("sbatch refused the job array, so nothing was submitted.");
            return ExitCode.Failed;
        }

        terminal.Out.WriteLine($"Submitted job array {array} of {Words.Count(scripts.Shards, "shard")}. Logs go to {scripts.LogFolder}.");
        terminal.InterruptionAdvice = $"The jobs go on; 'scancel {array}' stops them, and finished runs are kept.";
        var (exitCode, report) = Sbatch(scripts.ReportOptions(options, array, wait), scripts.Report, host);
        if (report is null)
            terminal.Fail("sbatch refused the report job. The shards go on: run 'gridmaint report' when they have ended.");
        else if (exitCode != 0)
            terminal.Fail($"Report job {report} failed or found runs missing. See {Path.Combine(scripts.LogFolder, $"report-{report}.log")}; submit again to solve what is missing.");
        else
            terminal.Out.WriteLine($"{(wait ? $"Job {report} wrote" : $"Submitted job {report}, which will write")} {Path.Combine(scripts.Output.Results, "report.html")}.");
        return exitCode == 0 && report is not null ? ExitCode.Done : ExitCode.Failed;
    }

    /// <summary>The script goes in on standard input and the options as separate arguments, so no shell reads them.</summary>
    private static (int ExitCode, string? JobId) Sbatch(string[] options, string script, Host host)
    {
        using var process = new Process { StartInfo = new("sbatch", options) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true } };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            throw new IOException("sbatch was not found. Run this on a Slurm login node, or add --dry-run to see the scripts.");
        }

        using var stopWaiting = host.Cancellation.Register(process.Kill);
        var errors = process.StandardError.ReadToEndAsync();
        try
        {
            using var input = process.StandardInput;
            input.Write(script);
        }
        catch (IOException)
        {
            // It has refused an option and left without reading, and its own message says why.
        }

        // --parsable prints "id" or "id;cluster", perhaps after a site's own notices.
        var id = process.StandardOutput.ReadToEnd().Split('\n').Select(line => line.Split(';')[0].Trim()).LastOrDefault(word => word.Length > 0 && word.All(char.IsAsciiDigit));
        process.WaitForExit();
        host.Cancellation.ThrowIfCancellationRequested();
        host.Terminal.Error.Write(errors.Result);
        return (process.ExitCode, id);
    }
}
