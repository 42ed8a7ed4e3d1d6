using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers;

/// <summary>What the plain BPS and the plain AGH have in common.</summary>
public abstract record PlainHeuristicOptions : SolverOptions
{
    [Description("Most candidate plans considered, whatever the other rules say.")]
    [Range(1, 1e15)]
    public long MaxEvaluations { get; init; } = 1_000_000_000_000;

    // The limits that the paper calls tight lie under this fraction, and those that it calls looser lie over it.
    [Description(Search.CostBenefitOrder.TightLimitMeaning)]
    [Range(0.0, 1.0)]
    public double TightLimit { get; init; } = 0.13;
}
