using System.Collections.Concurrent;
using GridMaint.Files;
using GridMaint.Running;

namespace GridMaint.Reporting;

/// <summary>Writes a report's files in parallel. One that fails is reported, and the rest are still written.</summary>
internal sealed class Publisher(OutputFolders output, RunLog log, CancellationToken cancellation)
{
    private const int MostErrorsShown = 10;

    // Each thread may hold a bitmap.
    private const int MostThreads = 4;

    private readonly List<OutputFile> files = [];
    private readonly Lock errorGuard = new();
    private int failures;

    public void Add(string source, Func<IEnumerable<OutputFile>> filesOf) =>
        Try(source, () => files.AddRange(filesOf()));

    /// <summary>Says whether every file was written.</summary>
    public bool WriteAll()
    {
        // A file that is not on an incomplete list may still be wanted.
        var knowsEveryFile = failures == 0;
        var byFolder = files.ToLookup(FolderOf, file => file.Name);
        var generatedByFolder = new Dictionary<string, GeneratedFiles>();
        foreach (var folder in new[] { output.Results, output.Plots })
        {
            // If even the generated cannot be written, neither can the thousands of files after it.
            var generated = new GeneratedFiles(folder, [.. byFolder[folder]]);
            if (Try(folder, generated.Announce))
                generatedByFolder.Add(folder, generated);
        }

        WriteInParallel(files.Where(file => generatedByFolder.ContainsKey(FolderOf(file))));
        foreach (var (folder, generated) in generatedByFolder.Where(_ => knowsEveryFile))
            Try(folder, generated.RemoveStale);
        if (failures > MostErrorsShown)
            log.Fail($"{failures - MostErrorsShown:N0} more files could not be written.");
        return failures == 0;
    }

    private string FolderOf(OutputFile file) => file.IsPlot ? output.Plots : output.Results;

    private void WriteInParallel(IEnumerable<OutputFile> writable)
    {
        var oneAtATime = Partitioner.Create(writable, EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(MostThreads, Environment.ProcessorCount),
            CancellationToken = cancellation,
        };
        Parallel.ForEach(oneAtATime, options, Write);
    }

    private void Write(OutputFile file) =>
        Try(file.Name, () => AtomicFile.Write(Path.Combine(FolderOf(file), file.Name), file.Write));

    private bool Try(string what, Action work)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            work();
            return true;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            Report(error is OutputException ? error.Message : $"{what} failed: {RootCause.Of(error)}", error);
            return false;
        }
    }

    private void Report(string message, Exception error)
    {
        lock (errorGuard)
        {
            failures++;
            if (failures <= MostErrorsShown)
                log.Fail(message, error);
        }
    }
}
