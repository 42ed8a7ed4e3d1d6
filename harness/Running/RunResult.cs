using GridMaint.Solvers;

namespace GridMaint.Running;

internal enum RunStatus
{
    Feasible,
    Optimal,
    Infeasible,
    Failed,
}

/// <summary>How busy the machine was during a run.</summary>
/// <param name="Jobs">Runs solved at once.</param>
/// <param name="Cores">That they shared.</param>
/// <param name="ProcessorSeconds">That the run got. Null for a user's program.</param>
internal sealed record MachineLoad(int Jobs, int Cores, double? ProcessorSeconds = null);

/// <summary>How a run ended. Its plan is kept apart, because a large grid's plans would not fit in memory.</summary>
internal sealed record RunResult(RunStatus Status)
{
    public double? Cost { get; init; }

    public double? MaxFec { get; init; }

    public double? LowerBound { get; init; }

    public long Evaluations { get; init; }

    public double Seconds { get; init; }

    public string? Error { get; init; }

    /// <summary>About output of a user's program that was not used.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Null unless it had a time limit.</summary>
    public MachineLoad? Load { get; init; }

    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    public IReadOnlyList<PhaseCost> Phases { get; init; } = [];

    /// <summary>See <see cref="Solution.FecPrices"/>.</summary>
    public IReadOnlyList<double> FecPrices { get; init; } = [];

    /// <summary>Of a stored run by a user's program: the hash of each file that its command named.</summary>
    public IReadOnlyDictionary<string, string>? ProgramFiles { get; init; }

    /// <summary>Whether it was cut short with no plan of its own, so that the greedy plan stands in.</summary>
    public bool TookGreedyPlan => PhaseCost.EndInStandIn(Phases);

    public string StatusName => Status.ToString().ToLowerInvariant();
}
