using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers;

/// <summary>What the strengthened BPS and AGH have in common.</summary>
public abstract record HeuristicOptions : SolverOptions
{
    [Description("Moves priced before the search stops, whatever its other rules say.")]
    [Range(1, 1e15)]
    public long MaxEvaluations { get; init; } = 3_000_000_000;

    [Description("Assets whose moves are compared at once. A larger network is searched one random window at a time.")]
    [Range(2, 1024)]
    public int Window { get; init; } = 128;
}
