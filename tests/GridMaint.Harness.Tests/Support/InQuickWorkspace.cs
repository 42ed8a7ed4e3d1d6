using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;

namespace GridMaint.Tests.Support;

/// <summary>A workspace whose heuristics stop early, for tests that do not judge their costs.</summary>
public abstract class InQuickWorkspace : InWorkspace
{
    [SetUp]
    public void ShortenRuns() =>
        Here.Solvers = [.. SolverCatalog.All.Select(kind => kind with { Defaults = Shortened(kind.Defaults) })];

    private static SolverOptions Shortened(SolverOptions options) => options switch
    {
        AghOptions agh => agh with { Population = 10, Generations = 3 },
        BpsOptions bps => bps with { AnnealingSteps = 1 },
        PlainAghOptions agh => agh with { Population = 10, Generations = 3 },
        PlainBpsOptions bps => bps with { AnnealingSteps = 1 },
        _ => options,
    };
}
