using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers.Bps;

/// <summary>
/// The temperature and cooling rate are the paper's, and the annealing steps and tight limit are calibrated to its
/// Table 2. Every other default is our choice.
/// </summary>
public sealed record PlainBpsOptions : PlainHeuristicOptions, IBpsSettings
{
    [Description("Most steps of the depth-first search, per cell (asset and year).")]
    [Range(0, 1e6)]
    public double SearchSteps { get; init; } = 5;

    [Description("Steps without a new best plan that end the depth-first search.")]
    [Range(1, 1_000_000_000)]
    public int SearchStall { get; init; } = 50;

    [Description("The annealing's first move: the best of all pairs of cells, or a drawn cell with its best partner.")]
    [EnumDataType(typeof(PairMove))]
    public PairMove PairMove { get; init; } = PairMove.All;

    [Description("What Eq. 8 compares: costs as they are, or in percent of the annealing's first cost.")]
    [EnumDataType(typeof(AnnealingValue))]
    public AnnealingValue AnnealingValue { get; init; } = AnnealingValue.Cost;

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
    public double AnnealingSteps { get; init; } = 50;

    [Description("Refusals in a row, per cell, that end the annealing.")]
    [Range(0, 1e6)]
    public double AnnealingRefusals { get; init; } = 50;

    [Description("Steps without a new best plan, per cell, that end the annealing.")]
    [Range(0, 1e6)]
    public double AnnealingStall { get; init; } = 100;
}
