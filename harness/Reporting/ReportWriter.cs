using System.Collections.Concurrent;
using GridMaint.Files;

namespace GridMaint.Reporting;

/// <summary>Writes a report's files in parallel. One that fails is reported, and the rest are still written.</summary>
internal sealed class ReportWriter(OutputFolders output, ReportErrors errors, CancellationToken cancellation)
{
    // Each thread may hold a bitmap.
    private const int MostThreads = 4;

    public void Write(IReadOnlyList<OutputFile> files)
    {
        // A file that is not on an incomplete list may still be wanted.
        var knowsEveryFile = errors.Count == 0;
        var byFolder = files.ToLookup(FolderOf, file => file.Name);
        var generatedByFolder = new Dictionary<string, GeneratedFiles>();
        foreach (var folder in new[] { output.Results, output.Plots })
        {
            // If even the list cannot be written, neither can the thousands of files after it.
            var generated = new GeneratedFiles(folder, [.. byFolder[folder]]);
            if (errors.Try(folder, generated.SaveNames))
                generatedByFolder.Add(folder, generated);
        }

        WriteInParallel(files.Where(file => generatedByFolder.ContainsKey(FolderOf(file))));
        foreach (var (folder, generated) in generatedByFolder.Where(_ => knowsEveryFile))
            errors.Try(folder, generated.RemoveStale);
        errors.LogUnshown();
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
        Parallel.ForEach(oneAtATime, options, WriteOne);
    }

    private void WriteOne(OutputFile file) =>
        errors.Try(file.Name, () => AtomicFile.Write(Path.Combine(FolderOf(file), file.Name), file.Write));
}
