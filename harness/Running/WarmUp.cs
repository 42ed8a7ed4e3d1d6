using GridMaint.Input.Manifests;
using GridMaint.Solvers;
using Serilog.Core;

namespace GridMaint.Running;

/// <summary>Solves a toy problem first, so that compiling code and loading native libraries is charged to no run.</summary>
internal static class WarmUp
{
    public static void Run(IEnumerable<SolverKind> kinds, CancellationToken cancellation)
    {
        // Few and unequal assets leave a gap after rounding, which takes the exact solver through its engine too.
        var type = new EquipmentType("toy", 1, 0.1, [new(MaintenanceAction.None, 0, 1.3), new("service", 1, 0.9)]);
        var assets = Enumerable.Range(0, 9).Select(index => new Asset($"{index}", "feeder", "toy", 0.1 + (0.01 * (index / 2))));
        var problem = new Problem(new Network([type], [new Section("feeder", null, 1, 0)], assets), horizon: 3, fecLimit: 1.3, interestRate: 0.1);
        foreach (var kind in kinds)
            RunExecutor.Execute(problem, new SolverEntry(kind.Name, kind, kind.Defaults), seed: 0, Logger.None, progress: null, cancellation);
    }
}
