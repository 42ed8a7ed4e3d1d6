using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Greedy;

namespace GridMaint.Experiments.Solvers;

internal static class SolverCatalog
{
    /// <summary>A new solver is one more line here.</summary>
    public static IReadOnlyList<SolverKind> All { get; } =
    [
        SolverKind.Of<AghOptions>("agh", options => new AghSolver(options)),
        SolverKind.Of<PlainAghOptions>("agh-plain", options => new PlainAghSolver(options)),
        SolverKind.Of<BpsOptions>("bps", options => new BpsSolver(options)),
        SolverKind.Of<PlainBpsOptions>("bps-plain", options => new PlainBpsSolver(options)),
        SolverKind.Of<ExactOptions>("exact", options => new ExactSolver(options)) with
        {
            IsDeterministic = true,
            IsExact = true,
        },
        SolverKind.Of<GreedyOptions>("greedy", options => new GreedySolver(options)) with { IsDeterministic = true },
        new("program", new ProgramOptions(), Create: null),
    ];
}
