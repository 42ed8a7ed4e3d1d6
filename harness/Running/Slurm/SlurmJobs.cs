using GridMaint.Files;

namespace GridMaint.Running.Slurm;

/// <summary>A script and the options that submit it.</summary>
internal sealed record BatchJob(IReadOnlyList<string> Options, string Script)
{
    /// <summary>The shell command that would submit it.</summary>
    public override string ToString() =>
        $"sbatch {string.Join(' ', Options.Select(Shell.Quote))} <<'END_OF_SCRIPT'\n{Script}END_OF_SCRIPT\n";
}

/// <summary>The two jobs of a sharded run: an array that solves, and one that then reports.</summary>
/// <param name="manifest">The manifest's path.</param>
/// <param name="output">Where the results go.</param>
/// <param name="shards">The size of the array.</param>
/// <param name="users">The user's options for sbatch.</param>
internal sealed class SlurmJobs(string manifest, OutputFolders output, int shards, SbatchOptions users)
{
    private readonly string receiptName = AtomicFile.NewTemporaryName();

    public int Shards => shards;

    /// <summary>Absolute, since jobs may start in another folder.</summary>
    public OutputFolders Output { get; } = output with { Root = Path.GetFullPath(Path.Combine(output.Root, ".")) };

    public bool AllowsPrograms { get; init; }

    public bool Waits { get; init; }

    public string LogFolder => Path.Combine(Output.Results, "slurm");

    /// <summary>
    /// Made once the report is written. sbatch itself exits with 0 even for a job that never started.
    /// </summary>
    public string Receipt => Path.Combine(LogFolder, receiptName);

    /// <summary>sbatch lets a later option override an earlier one, so the user's come after our defaults.</summary>
    public BatchJob Array()
    {
        var share = $"--shard \"$SLURM_ARRAY_TASK_ID/{shards}\" --jobs \"${{SLURM_CPUS_ON_NODE:-1}}\"";
        var permission = AllowsPrograms ? " --allow-programs" : "";
        string[] ours = [.. Defaults("shard-%A_%a.log"), $"--array=1-{shards}"];
        string[] options = [.. ours, .. users.ForBoth, .. users.ForArrayOnly];
        return new BatchJob(options, Shell.Script($"exec {Call("run")} {share}{permission}"));
    }

    /// <summary>With afterany the report also runs when a shard fails, and says what is missing.</summary>
    public BatchJob Report(string arrayJob)
    {
        string[] options = [.. Defaults("report-%j.log"), .. users.ForBoth, $"--dependency=afterany:{arrayJob}"];
        return Waits
            ? new BatchJob([.. options, "--wait"], Shell.Script($"{Call("report")} && : > {Shell.Quote(Receipt)}"))
            : new BatchJob(options, Shell.Script($"exec {Call("report")}"));
    }

    // Paths go in arguments, never in #SBATCH lines, which have quoting rules of their own.
    private string[] Defaults(string log)
    {
        var folder = LogFolder.Replace("%", "%%", StringComparison.Ordinal);
        return ["--parsable", $"--job-name=gridmaint-{Output.Experiment}", $"--output={Path.Combine(folder, log)}"];
    }

    private string Call(string command) =>
        $"{Shell.ThisProgram()} {command} {Shell.Quote(Path.GetFullPath(manifest))} --out {Shell.Quote(Output.Root)}";
}
