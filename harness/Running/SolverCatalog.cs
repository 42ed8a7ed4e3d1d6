using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;

namespace GridMaint.Running;

internal static class SolverCatalog
{
    /// <summary>A new solver is one more line here.</summary>
    public static IReadOnlyList<SolverKind> All { get; } =
    [
        SolverKind.Of<AghOptions>("agh", options => new AghSolver(options), note: "AGH here is a reconstruction: the paper only names the algorithm."),
        SolverKind.Of<BpsOptions>("bps", options => new BpsSolver(options), note: "BPS follows the paper's three phases; its moves and limits are our choice."),
        SolverKind.Of<ExactOptions>("exact", options => new ExactSolver(options), isDeterministic: true),
    ];
}
