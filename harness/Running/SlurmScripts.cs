namespace GridMaint.Running;

/// <summary>The two batch scripts of a sharded run.</summary>
/// <param name="Program">The words that start this program.</param>
/// <param name="Manifest">An absolute path, since jobs may start in another folder.</param>
/// <param name="Output">Also absolute.</param>
/// <param name="Shards">The size of the job array.</param>
internal sealed record SlurmScripts(IReadOnlyList<string> Program, string Manifest, OutputFolders Output, int Shards)
{
    public string LogFolder => Path.Combine(Output.Results, "slurm");

    public string Array => Script("run", $"--shard \"$SLURM_ARRAY_TASK_ID/{Shards}\" --jobs \"${{SLURM_CPUS_ON_NODE:-1}}\"");

    public string Report => Script("report", "");

    /// <summary>sbatch lets a later option override an earlier one, so the user's come after our defaults and before what must hold.</summary>
    public string[] ArrayOptions(IEnumerable<string> users) => [.. Defaults("shard-%A_%a.log"), $"--array=1-{Shards}", .. users];

    /// <summary>With afterany the report also runs when a shard fails, and says what is missing.</summary>
    public string[] ReportOptions(IEnumerable<string> users, string arrayJob, bool wait) =>
        [.. Defaults("report-%j.log"), .. users, $"--dependency=afterany:{arrayJob}", .. wait ? ["--wait"] : System.Array.Empty<string>()];

    /// <summary>Inside single quotes the shell changes nothing, so only the quote itself needs care.</summary>
    public static string Quote(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    // Paths go in arguments, never in #SBATCH lines, which have quoting rules of their own.
    private string[] Defaults(string log) =>
        ["--parsable", $"--job-name=gridmaint-{Output.Experiment}", $"--output={Path.Combine(LogFolder.Replace("%", "%%", StringComparison.Ordinal), log)}"];

    private string Script(string command, string flags) =>
        $"#!/bin/sh\nexec {string.Join(' ', Program.Select(Quote))} {command} {Quote(Manifest)} --out {Quote(Output.Root)} {flags}".TrimEnd() + "\n";
}
