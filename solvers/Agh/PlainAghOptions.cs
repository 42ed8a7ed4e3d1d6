using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers.Agh;

/// <summary>The generations and tight limit are calibrated to Table 2. Other defaults are our choice.</summary>
public sealed record PlainAghOptions : PlainHeuristicOptions
{
    [Description("Plans in each generation.")]
    [Range(2, 10_000)]
    public int Population { get; init; } = 50;

    [Description("Plans drawn for each parent, of which the cheapest is taken.")]
    [Range(1, 10_000)]
    public int TournamentSize { get; init; } = 2;

    [Description("How two parents are mixed: at one random cut, or cell by cell.")]
    [EnumDataType(typeof(Crossover))]
    public Crossover Crossover { get; init; } = Crossover.OnePoint;

    [Description("The chance that an offspring mixes two parents instead of copying one.")]
    [Range(0.0, 1.0)]
    public double CrossoverRate { get; init; } = 0.9;

    [Description("Cells of an offspring that get another action, on average.")]
    [Range(0, 1e6)]
    public double Mutations { get; init; } = 1;

    [Description("Which action is added next to a plan that is over the limit.")]
    [EnumDataType(typeof(Repair))]
    public Repair Repair { get; init; } = Repair.Cb;

    [Description("Whether the best plan of each generation also takes pair moves until none saves anything.")]
    public bool PairSearch { get; init; }

    [Description("Generations bred after the founders.")]
    [Range(0, 1_000_000_000)]
    public int Generations { get; init; } = 100;
}
