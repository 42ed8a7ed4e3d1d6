using GridMaint.Files;

namespace GridMaint.Running.Slurm;

/// <summary>Submits the two jobs, and says no more of them than is known.</summary>
internal sealed class SlurmSubmission(SlurmJobs jobs, Terminal terminal, CancellationToken cancellation)
{
    private const int LooksForReceipt = 10;
    private const string Resubmit = "Submit again to solve what is missing.";
    private const string ReportByHand = "The shards will still run. Use 'gridmaint report' when they have ended.";

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(500);

    private string Page => Path.Combine(jobs.Output.Results, "report.html");

    /// <summary>Says whether both jobs were submitted and, if it waited, whether the report was written.</summary>
    public bool Submit()
    {
        Directory.CreateDirectory(jobs.LogFolder);
        var array = Send(jobs.Array());
        if (array.JobId is null)
        {
            return Fail(array.ExitCode == 0
                ? $"sbatch gave no number for the job array, so no report job was submitted. {ReportByHand}"
                : "sbatch refused the job array, so nothing was submitted.");
        }

        var shards = Plural.Of(jobs.Shards, "shard");
        terminal.Print($"Submitted job array {array.JobId} of {shards}. Logs go to {jobs.LogFolder}.");
        terminal.InterruptionAdvice = $"The jobs go on; 'scancel {array.JobId}' stops them. Finished runs are kept.";
        return Conclude(Send(jobs.Report(array.JobId)));
    }

    private bool Conclude(SbatchAnswer report)
    {
        if (report.JobId is null)
            return Fail($"sbatch refused the report job. {ReportByHand}");
        var log = Path.Combine(jobs.LogFolder, $"report-{report.JobId}.log");
        if (report.ExitCode != 0)
            return Fail($"Report job {report.JobId} failed or found runs missing. See {log}. {Resubmit}");
        if (jobs.Waits && !TakeReceipt())
            return Fail($"Report job {report.JobId} was cancelled or never started, and wrote nothing. {Resubmit}");

        var job = report.JobId;
        terminal.Print(jobs.Waits ? $"Job {job} wrote {Page}." : $"Submitted job {job}, which will write {Page}.");
        return true;
    }

    // A shared file system may be slow to show a new file. Listing the folder refreshes it.
    private bool TakeReceipt()
    {
        for (var look = 0; look < LooksForReceipt; look++)
        {
            if (Directory.GetFiles(jobs.LogFolder, Path.GetFileName(jobs.Receipt)).Length > 0)
            {
                AtomicFile.TryDelete(jobs.Receipt);
                return true;
            }

            Task.Delay(BetweenLooks, cancellation).GetAwaiter().GetResult();
        }

        return false;
    }

    private SbatchAnswer Send(BatchJob job)
    {
        var answer = Sbatch.Submit(job, cancellation);
        terminal.Error.Write(answer.Errors);
        return answer;
    }

    private bool Fail(string message)
    {
        terminal.Fail(message);
        return false;
    }
}
