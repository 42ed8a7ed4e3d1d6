using GridMaint.Solvers;

namespace GridMaint.Running;

internal enum RunStatus
{
    Feasible,
    Optimal,
    Infeasible,
    Failed,
}

/// <summary>How a run ended. Its plan is kept apart, because a large grid's plans would not fit in memory.</summary>
internal sealed record RunResult(RunStatus Status)
{
    public double? Cost { get; init; }

    public double? MaxFec { get; init; }

    public double? LowerBound { get; init; }

    public long Evaluations { get; init; }

    public double Seconds { get; init; }

    public string? Error { get; init; }

    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    public IReadOnlyList<PhaseCost> Phases { get; init; } = [];

    /// <summary>See <see cref="Solution.FecPrices"/>.</summary>
    public IReadOnlyList<double> FecPrices { get; init; } = [];

    /// <summary>Of a stored run by a user's program: the hash of each file that its command named.</summary>
    public IReadOnlyDictionary<string, string>? ProgramFiles { get; init; }

    /// <summary>Whether it was cut short with no plan of its own, so that the greedy plan stands in.</summary>
    public bool TookGreedyPlan => Phases is [.., { Phase: "greedy" }];

    public string StatusName => Status.ToString().ToLowerInvariant();
}
