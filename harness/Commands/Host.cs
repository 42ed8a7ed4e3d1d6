using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Reporting.Figures;
using GridMaint.Running;

namespace GridMaint.Commands;

/// <summary>What a command runs in.</summary>
internal sealed record Host(Terminal Terminal, IReadOnlyList<SolverKind> Solvers, CancellationToken Cancellation)
{
    public InputWarnings Warnings { get; } = new(Terminal);

    /// <summary>Null until the command has a results folder.</summary>
    public RunLog? Log { get; private set; }

    public Catalogue Catalogue => CatalogueOf(Solvers);

    public static Catalogue CatalogueOf(IReadOnlyList<SolverKind> solvers) =>
        new(solvers, FigureKinds.Names, FigureKinds.Prefixes);

    /// <summary>From here on a command has work in a results folder, which an interruption keeps.</summary>
    public RunLog StartLog(OutputFolders output, Shard? shard = null, bool isFresh = false)
    {
        var again = isFresh ? "the same command without --fresh" : "the same command";
        Terminal.InterruptionAdvice = $"Finished runs are kept in {output.Store}. Run {again} to go on.";
        return Log = new RunLog(Terminal, output, shard);
    }

    /// <summary>A list whose warnings the user sees.</summary>
    public ProblemList NewProblemList() => new(Warnings.Show, Warnings.KeepForLast);

    public Manifest ReadManifest(string pathOrName)
    {
        var problems = NewProblemList();
        return ManifestReader.Read(ManifestReader.Merge(pathOrName, problems), Catalogue, problems);
    }
}
