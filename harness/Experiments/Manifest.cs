using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>
/// A manifest that has been read and checked, with its networks and its grids expanded into scenarios.
/// </summary>
internal sealed record Manifest
{
    public const int Version = 1;

    public required InputFile File { get; init; }

    public string Folder => Path.GetDirectoryName(Path.GetFullPath(File.Path))!;

    /// <summary>Those that its table shows, in their order.</summary>
    public IReadOnlyList<SolverEntry> TableSolvers => Tables.Solvers ?? Solvers;

    /// <summary>The manifests that it extends, the nearest first.</summary>
    public required IReadOnlyList<InputFile> Bases { get; init; }

    /// <summary>Its own file, and then its bases.</summary>
    public IEnumerable<InputFile> Chain => Bases.Prepend(File);

    public required string Name { get; init; }

    public required int Runs { get; init; }

    public required long Seed { get; init; }

    /// <summary>The seed of each run, where the manifest lists them.</summary>
    public required IReadOnlyList<long>? Seeds { get; init; }

    public required Discounting Discounting { get; init; }

    public required string? CostUnit { get; init; }

    /// <summary>Of tables and the page. Figures have their own, which is this one unless it is set.</summary>
    public required Language Language { get; init; }

    public required Titles Titles { get; init; }

    /// <summary>The budget of every heuristic that sets none of its own.</summary>
    public required long? MaxEvaluations { get; init; }

    /// <summary>The seconds of every heuristic that sets none of its own.</summary>
    public required double? TimeLimit { get; init; }

    public required IReadOnlyList<SolverEntry> Solvers { get; init; }

    public required IReadOnlyList<Scenario> Scenarios { get; init; }

    public required PublishedTable? Published { get; init; }

    /// <summary>How far from a published cost ours may be and still be close.</summary>
    public required double Tolerance { get; init; }

    public required Caveat? Caveat { get; init; }

    /// <summary>What the verdict must say if the solvers' settings were fitted to the published costs.</summary>
    public required Prose? Calibration { get; init; }

    /// <summary>The work that the study is based on.</summary>
    public required Prose? Citation { get; init; }

    public required IReadOnlyList<Claim> Claims { get; init; }

    /// <summary>Those on which swept solvers are fitted to their published column. None if there is no fit.</summary>
    public required IReadOnlyList<Scenario> FittedScenarios { get; init; }

    public required FigureSettings Figures { get; init; }

    public required TableSettings Tables { get; init; }

    /// <summary>What its files hold that is not used, each with its place.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>By whose rules its runs are summed up.</summary>
    public Release Release { get; init; } = Release.This;

    public IEnumerable<NamedNetwork> Networks => Scenarios.Select(scenario => scenario.Network).Distinct();

    /// <summary>The files of networks and published costs that were read, used or not.</summary>
    public required IReadOnlyList<InputFile> DataFiles { get; init; }

    public IEnumerable<OutsideProgram> Programs =>
        Solvers.Select(solver => solver.Program).OfType<OutsideProgram>().DistinctBy(program => program.Command);

    /// <summary>The solvers that are compared with each other. An exact solver is their yardstick instead.</summary>
    public IEnumerable<SolverEntry> Heuristics => Solvers.Where(solver => !solver.Kind.IsExact);

    /// <summary>The axes that some scenario moves from their default.</summary>
    public IEnumerable<Axis> UsedAxes => Axes.All.Where(axis => Scenarios.Any(row => row.GivenAxes.Contains(axis)));

    public bool HasPublishedCosts =>
        Scenarios.Any(scenario => Solvers.Any(solver => Published?.Find(scenario, solver) is not null));

    public int RunCount => Scenarios.Count * Solvers.Sum(RunsOf);

    public int RunsOf(SolverEntry solver) => solver.Kind.IsDeterministic ? 1 : Runs;

    /// <summary>
    /// Some of its runs, with their seeds and keys. Claims, fit and highlights speak of the whole, so they go.
    /// </summary>
    public Manifest Part(IReadOnlyList<SolverEntry> solvers, IReadOnlyList<Scenario> scenarios) => this with
    {
        Solvers = solvers,
        Scenarios = scenarios,
        Claims = [],
        FittedScenarios = [],
        Figures = Figures with { Highlight = [] },
    };
}
