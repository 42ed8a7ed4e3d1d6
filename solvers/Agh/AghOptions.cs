using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers.Agh;

/// <summary>The paper gives no parameter of AGH, so every default is our choice.</summary>
public sealed record AghOptions : HeuristicOptions
{
    [Description("Plans in the population, and offspring in a generation.")]
    [Range(2, 10_000)]
    public int Population { get; init; } = 40;

    [Description("Plans drawn for each parent, of which the cheapest is taken.")]
    [Range(1, 10_000)]
    public int TournamentSize { get; init; } = 2;

    [Description("The chance that an offspring mixes two parents instead of copying one.")]
    [Range(0.0, 1.0)]
    public double CrossoverRate { get; init; } = 0.9;

    [Description("Cells of an offspring that get a random action, on average.")]
    [Range(0, 1e6)]
    public double Mutations { get; init; } = 3;

    [Description("The chance that an offspring gets the pair descent. The others are only repaired and trimmed.")]
    [Range(0.0, 1.0)]
    public double LocalSearchRate { get; init; } = 1;

    [Description("Most generations.")]
    [Range(0, 1_000_000_000)]
    public int Generations { get; init; } = 200;

    [Description("Generations without a new best plan that end the search.")]
    [Range(1, 1_000_000_000)]
    public int StallGenerations { get; init; } = 40;
}
