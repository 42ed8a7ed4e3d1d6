using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Reporting.Documents;
using GridMaint.Running;

namespace GridMaint.Reporting;

/// <summary>Writes a report's files in parallel. One that fails is reported, and the rest are still written.</summary>
internal sealed class ReportWriter(
    Manifest manifest, OutputFolders output, ReportErrors errors, RunLog log, CancellationToken cancellation)
{
    private readonly Dictionary<string, GeneratedFiles> generatedByFolder = [];
    private volatile bool hasFailedOnCsv;

    public void Write(IReadOnlyList<OutputFile> files)
    {
        void SayWaiting() => log.Say($"Waiting for another process to finish its report in {output.Results}.");
        using var turn = FolderLock.Take(output.Results, SayWaiting, cancellation);

        // A file that is not on an incomplete list may still be wanted.
        var knowsEveryFile = errors.Count == 0;
        var byFolder = files.ToLookup(FolderOf, file => file.Name);
        var read = StudyInput.AllOf(manifest).ToLookup(input => input.Role == InputRole.Manifest, input => input.Path);
        var inputs = new StudyInputs(manifests: [.. read[true]], others: read[false]);
        foreach (var folder in new[] { output.Results, output.Plots })
        {
            // If even the list cannot be written, neither can the thousands of files after it.
            var willWrite = byFolder.Contains(folder);
            if (errors.Try(folder, () => new GeneratedFiles(folder, willWrite, inputs)) is not { } generated)
                continue;
            generatedByFolder.Add(folder, generated);
            if (folder == output.Results && StudyFiles.Warning(manifest, output, generated.LeavesStudy) is { } warning)
                log.Warn(warning);

            // Done first, since where letter case does not tell files apart, an old spelling names the new file.
            if (knowsEveryFile)
                generated.RemoveAllBut(byFolder[folder].ToHashSet());
        }

        try
        {
            var writable = files.Where(file => generatedByFolder.ContainsKey(FolderOf(file)));
            var byIsProvenance = writable.ToLookup(file => file.Name == Provenance.FileName);
            InParallel.ForEach(byIsProvenance[false], WriteOne, cancellation);

            // It names the release by whose rules the CSV files are checked, so it must not get ahead of them.
            if (!hasFailedOnCsv)
                InParallel.ForEach(byIsProvenance[true], WriteOne, cancellation);
        }
        finally
        {
            log.WarnEach(generatedByFolder.Values.SelectMany(each => each.Warnings).Order(StringComparer.Ordinal));
        }

        foreach (var (folder, generated) in generatedByFolder)
            errors.Try(folder, generated.Finish);
    }

    private string FolderOf(OutputFile file) => file.IsPlot ? output.Plots : output.Results;

    private void WriteOne(OutputFile file)
    {
        var isWritten = errors.Try(file.Name, () => generatedByFolder[FolderOf(file)].Write(file.Name, file.Write));
        if (!isWritten && Path.GetExtension(file.Name) == ".csv")
            hasFailedOnCsv = true;
    }
}
