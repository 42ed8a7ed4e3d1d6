namespace GridMaint.Solvers;

/// <summary>A solver's answer. Price the plan with <see cref="Problem.Evaluate"/>.</summary>
public sealed record Solution(Plan Plan)
{
    /// <summary>A plan is optimal when its cost is proven to be within this fraction of the lowest possible.</summary>
    public const double OptimalityTolerance = 1e-6;

    /// <summary>How many plans, moves or schedules were considered, priced or not.</summary>
    public long Evaluations { get; init; }

    /// <summary>The best cost so far, as it fell.</summary>
    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    /// <summary>The best cost at the end of each phase, for a solver that has phases.</summary>
    public IReadOnlyList<PhaseCost> Phases { get; init; } = [];

    /// <summary>No feasible plan costs less than this. Null from a solver that proves nothing.</summary>
    public double? LowerBound { get; init; }

    public bool IsOptimal { get; init; }

    /// <summary>
    /// For each year from 1, the present cost of one unit less of FEC at the margin, as the lower bound prices it.
    /// Empty from a solver that proves nothing.
    /// </summary>
    public IReadOnlyList<double> FecPrices { get; init; } = [];
}

public readonly record struct TracePoint(long Evaluations, double Cost)
{
    /// <summary>Since the run began. Null unless it has a time limit.</summary>
    public double? Seconds { get; init; }
}

public readonly record struct PhaseCost(string Phase, double Cost)
{
    /// <summary>The last phase of a run that had no plan of its own, so that the greedy plan stands in.</summary>
    internal const string StandIn = "greedy";

    internal static bool EndInStandIn(IReadOnlyList<PhaseCost> phases) => phases is [.., { Phase: StandIn }];
}

/// <summary>Where a running solver stands.</summary>
public readonly record struct SolverProgress(double Cost, double? LowerBound);
