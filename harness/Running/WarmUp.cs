using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;
using Serilog.Core;

namespace GridMaint.Running;

/// <summary>
/// Solves a toy problem first, so that compiling the solvers is charged to no run.
/// </summary>
internal static class WarmUp
{
    public static void Run(IEnumerable<SolverKind> kinds, CancellationToken cancellation)
    {
        var problem = Toy();
        Parallel.ForEach(kinds.Where(kind => !kind.IsProgram), kind =>
        {
            var solver = new SolverEntry(kind.Name, kind, kind.Defaults);
            new RunExecutor(problem, solver, Logger.None).Execute(seed: 0, progress: null, CancellationToken.None);
        });
        cancellation.ThrowIfCancellationRequested();
    }

    // Few and unequal assets leave a gap after rounding, which takes the exact solver through its search too.
    private static Problem Toy()
    {
        var type = new EquipmentType("toy", 1, 0.1, [new(MaintenanceAction.None, 0, 1.3), new("service", 1, 0.9)]);
        var rates = Enumerable.Range(0, 9).Select(index => 0.1 + (0.01 * (index / 2)));
        var assets = rates.Select((rate, index) => new Asset($"{index}", "feeder", "toy", rate));
        var network = new Network([type], [new Section("feeder", null, 1, 0)], assets);
        return new Problem(network, horizon: 3, fecLimit: 1.3, interestRate: 0.1);
    }
}
