using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input.Copies;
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
        yield return OutputFile.Text(OutputFolders.RunListName, () => RunStore.ListOf(summary.Runs, summary.Manifest));
    }

    /// <summary>What the user must know if the study reads a manifest in study/.</summary>
    /// <param name="manifest">Of the study.</param>
    /// <param name="output">Where it is reported.</param>
    /// <param name="isLeft">Whether study/ is left as it was.</param>
    public static string? Warning(Manifest manifest, OutputFolders output, bool isLeft)
    {
        var copy = Path.Combine(output.Study, StudyCopy.ManifestName);
        var copied = StudyInput.AllOf(manifest).Where(input => input.Role != InputRole.Program);
        var isWhole = AbsolutePaths.AreSame(manifest.File.Path, copy)
            && copied.All(input => AbsolutePaths.Within(output.Study, input.Path) is not null);
        if (isLeft)
        {
            return isWhole ? null : $"{output.Study} holds a manifest of yours, so it is left as it is, and is not "
                + "a whole copy of this study. For a results folder to send, use --out.";
        }

        var depth = manifest.Bases.ToList().FindIndex(basis => AbsolutePaths.AreSame(basis.Path, copy)) + 1;
        return depth == 0 ? null : $"This report replaces {copy}, which the manifest extends. "
            + $"Before you run it again, extend {Path.Combine(output.Study, StudyCopy.NameAt(depth))} instead.";
    }
}
