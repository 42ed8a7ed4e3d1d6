using GridMaint.Commands.Arguments;
using GridMaint.Experiments.Solvers;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Input.Extending;
using GridMaint.Running;
using GridMaint.Running.Store;

namespace GridMaint.Commands;

/// <summary>What <c>run</c> must mind when its study was run before: from a results folder, or by a release.</summary>
internal sealed class Rerun(RunRequest request, RunLog log)
{
    /// <summary>The results folder whose copy of its study the manifest is or extends, if there is one.</summary>
    public OutputFolders? Original { get; } = request.Study.Chain
        .Select(file => OutputFolders.OfStudyFile(file.Path))
        .FirstOrDefault(folder => folder is not null);

    private bool ReplacesOriginal =>
        Original is not null && AbsolutePaths.AreSame(Original.Study, request.Output.Study);

    public void WarnOfEarlierRelease(Host host)
    {
        var versions = EarlierReleases.Of(request.Study, host.Catalogue);
        if (new RunStore(request.Output.Store).EarlierVersionOf(request.Study, versions) is not { } earlier)
            return;

        var kept = EarlierReleases.NameIn(earlier);
        var labels = request.Study.Solvers.Select(solver => solver.Family);
        var added = labels.Except(earlier.Solvers.Select(solver => solver.Family)).ToList();
        var change = added.Count > 0
            ? $"the study has since gained {string.Join(", ", added)}"
            : "the solvers' labels now mean other settings";
        log.Warn(
            $"This store was made by an earlier release, and {change}. "
            + "The old runs stay in the store, and new ones are solved and reported. "
            + $"To keep the old settings, name '{kept}' in place of '{Path.GetFileName(kept)}'.");
    }

    /// <exception cref="InputException">Always, with where to put each file.</exception>
    public void RefuseMissing(List<(OutsideProgram Program, string File)> missing) =>
        throw new InputException(missing.ConvertAll(each => new InputProblem(
            new Location(each.Program.WrittenAt),
            $"The stored runs used {Names.Quote(each.File)}, which is missing. A results folder holds no programs.",
            $"Put it at {Path.GetRelativePath(".", Path.Combine(each.Program.Folder, each.File))}, or check the "
            + $"folder without it: gridmaint report {Terminal.AsOneWord(Original!.Results)}")));

    /// <summary>A rerun that failed must not replace the report that it was to check. Says so if it would.</summary>
    public bool KeepsOriginalReport(Solved solved)
    {
        var wouldSpoilIt = solved.Failures > 0 && request.Copy is not null && ReplacesOriginal;
        if (wouldSpoilIt)
            log.Fail($"Some runs failed, so the tables and figures of {request.Output.Results} are left as they were.");
        return wouldSpoilIt;
    }
}
