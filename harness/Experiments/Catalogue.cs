using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments;

/// <summary>What a manifest can name.</summary>
/// <param name="Solvers">The algorithms.</param>
/// <param name="Figures">The kinds of figure.</param>
internal sealed record Catalogue(IReadOnlyList<SolverKind> Solvers, IReadOnlyList<string> Figures);
