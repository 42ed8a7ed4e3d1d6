using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>A workspace whose heuristics stop early, for tests of how results are shown.</summary>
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
