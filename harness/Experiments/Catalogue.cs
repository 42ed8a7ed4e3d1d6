using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments;

/// <summary>What a manifest can name.</summary>
/// <param name="Solvers">The algorithms.</param>
/// <param name="Figures">The kinds of figure.</param>
/// <param name="FigurePrefixes">What the files of the kinds that make many figures begin with.</param>
internal sealed record Catalogue(
    IReadOnlyList<SolverKind> Solvers, IReadOnlyList<string> Figures, IReadOnlyList<string> FigurePrefixes);
