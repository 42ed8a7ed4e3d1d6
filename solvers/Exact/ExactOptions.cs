using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers.Exact;

public sealed record ExactOptions : SolverOptions
{
    [Description("Stop once the plan is certified within this fraction of the optimum.")]
    [Range(0.0, 1.0, MaximumIsExclusive = true)]
    public double Gap { get; init; } = Solution.OptimalityTolerance;

    [Description(
        "The search's counted work, in units of about a second, after which the best plan and bound are returned. "
        + "Without it or a time limit, the search stops when it no longer gains.")]
    [Range(0, 1e9)]
    public double? WorkLimit { get; init; }
}
