using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>A manifest that has been read and checked, with its networks and its grids expanded into scenarios.</summary>
internal sealed record Manifest
{
    public const int Version = 1;

    public required InputFile File { get; init; }

    public required string Name { get; init; }

    public required int Runs { get; init; }

    public required long Seed { get; init; }

    /// <summary>The seed of each run, where the manifest lists them.</summary>
    public required IReadOnlyList<long>? Seeds { get; init; }

    public required Discounting Discounting { get; init; }

    public required string? CostUnit { get; init; }

    public required IReadOnlyList<SolverEntry> Solvers { get; init; }

    public required IReadOnlyList<Scenario> Scenarios { get; init; }

    public required PublishedTable? Published { get; init; }

    /// <summary>How far from a published cost ours may be and still be close.</summary>
    public required double Tolerance { get; init; }

    public required string? Caveat { get; init; }

    public required IReadOnlyList<Claim> Claims { get; init; }

    public required FigureSettings Figures { get; init; }

    public IEnumerable<NamedNetwork> Networks => Scenarios.Select(scenario => scenario.Network).Distinct();

    public int RunCount => Scenarios.Count * Solvers.Sum(RunsOf);

    public int RunsOf(SolverEntry solver) => solver.Kind.IsDeterministic ? 1 : Runs;
}
