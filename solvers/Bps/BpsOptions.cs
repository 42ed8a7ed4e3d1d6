using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers.Bps;

/// <summary>The temperature and cooling rate are the paper's; every other default is our choice.</summary>
public sealed record BpsOptions : HeuristicOptions, IBpsSettings
{
    [Description(Search.CostBenefitOrder.TightLimitMeaning)]
    [Range(0.0, 1.0)]
    public double TightLimit { get; init; } = 0.5;

    [Description("Cells drawn in each step of the depth-first search, each to be paired with every other cell.")]
    [Range(1, 1_000_000)]
    public int PairSample { get; init; } = 32;

    [Description("Most steps of the depth-first search, per cell (asset and year).")]
    [Range(0, 1e6)]
    public double SearchSteps { get; init; } = 5;

    [Description("Steps without a new best plan that end the depth-first search.")]
    [Range(1, 1_000_000_000)]
    public int SearchStall { get; init; } = 50;

    [Description("The annealing's first temperature T.")]
    [Range(0, 1e9, MinimumIsExclusive = true)]
    public double InitialTemperature { get; init; } = 1;

    [Description("The factor r of Eq. 11, applied whenever a worse plan is accepted.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true)]
    public double CoolingRate { get; init; } = 0.95;

    [Description("A worse plan is accepted when p of Eq. 8 is at most this.")]
    [Range(0.5, 1.0)]
    public double AcceptanceThreshold { get; init; } = 0.9;

    [Description("Most steps of the annealing, per cell.")]
    [Range(0, 1e6)]
    public double AnnealingSteps { get; init; } = 60;

    [Description("Refusals in a row, per cell, that end the annealing.")]
    [Range(0, 1e6)]
    public double AnnealingRefusals { get; init; } = 10;

    [Description("Steps without a new best plan, per cell, that end the annealing.")]
    [Range(0, 1e6)]
    public double AnnealingStall { get; init; } = 20;

    [Description("Most assets that one diversifying move disturbs.")]
    [Range(1, 1024)]
    public int ShakeSize { get; init; } = 6;

    AnnealingValue IBpsSettings.AnnealingValue => AnnealingValue.Percent;
}
