using System.ComponentModel;
using System.Diagnostics;

namespace GridMaint.Running.Slurm;

/// <param name="ExitCode">With --wait, that of the job.</param>
/// <param name="JobId">Null if sbatch printed none.</param>
/// <param name="Errors">What it wrote to standard error.</param>
internal sealed record SbatchAnswer(int ExitCode, string? JobId, string Errors);

internal static class Sbatch
{
    // These act like the options that SbatchOptions holds back.
    private static readonly string[] OverridingVariables = ["SBATCH_ARRAY_INX", "SBATCH_WAIT"];

    /// <summary>
    /// The script goes in on standard input and the options as separate arguments, so no shell reads them.
    /// </summary>
    public static SbatchAnswer Submit(BatchJob job, CancellationToken cancellation)
    {
        using var process = Start(job.Options);
        using var stopWaiting = cancellation.Register(process.Kill);
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        try
        {
            using var input = process.StandardInput;
            input.Write(job.Script);
        }
        catch (IOException)
        {
            // It has refused an option and left without reading, and its own message says why.
        }

        var printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return new SbatchAnswer(process.ExitCode, JobIdIn(printed), errors.Result);
    }

    private static Process Start(IEnumerable<string> options)
    {
        var start = new ProcessStartInfo("sbatch", options)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var variable in OverridingVariables)
            start.Environment.Remove(variable);
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            const string Remedy = "Run this on a Slurm login node, or add --dry-run to see the scripts.";
            throw new IOException($"sbatch was not found. {Remedy}");
        }
    }

    // --parsable prints "id" or "id;cluster", perhaps after a site's own notices.
    private static string? JobIdIn(string printed)
    {
        var firstWords = printed.Split('\n').Select(line => line.Split(';')[0].Trim());
        return firstWords.LastOrDefault(word => word.Length > 0 && word.All(char.IsAsciiDigit));
    }
}
