using GridMaint.Files;
using GridMaint.Running.Store;
using GridMaint.Statistics;

namespace GridMaint.Reporting;

/// <summary>What lets a results folder be reported alone: the copy of its study, and the list of its runs.</summary>
internal static class StudyFiles
{
    public static IEnumerable<OutputFile> Of(ExperimentSummary summary, IReadOnlyDictionary<string, byte[]> copy)
    {
        foreach (var (path, content) in copy)
            yield return new OutputFile($"{OutputFolders.StudyName}/{path}", file => file.Write(content));

        var listPath = $"{OutputFolders.StudyName}/{OutputFolders.RunListName}";
        yield return OutputFile.Text(listPath, () => RunStore.ListOf(summary.Runs, summary.Manifest));
    }
}
