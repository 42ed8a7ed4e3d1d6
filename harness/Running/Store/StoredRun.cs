using System.Text.Json;
using System.Text.Json.Serialization;
using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;

namespace GridMaint.Running.Store;

/// <summary>A store file, in format version 1, which every later release must still read.</summary>
internal sealed record StoredRun
{
    public const int CurrentFormat = 1;

    private const double CostRounding = 1e-9;

    public required int Format { get; init; }

    public required string Key { get; init; }

    /// <summary>Only for people who open the file.</summary>
    public string? Description { get; init; }

    public required RunStatus Status { get; init; }

    public double? Cost { get; init; }

    public double? LowerBound { get; init; }

    public required long Evaluations { get; init; }

    public required double Seconds { get; init; }

    public string? Error { get; init; }

    public IReadOnlyList<string>? Warnings { get; init; }

    public MachineLoad? Load { get; init; }

    public required IReadOnlyList<TracePoint> Trace { get; init; }

    public required IReadOnlyList<PhaseCost> Phases { get; init; }

    public IReadOnlyList<double>? FecPrices { get; init; }

    public IReadOnlyDictionary<string, string>? ProgramFiles { get; init; }

    /// <summary>See <see cref="PlanBytes"/>.</summary>
    public byte[]? Plan { get; init; }

    public static StoredRun Of(RunTask task, RunOutcome outcome) => new()
    {
        Format = CurrentFormat,
        Key = task.Key,
        Description = $"{task}, seed {task.Seed}",
        Status = outcome.Result.Status,
        Cost = outcome.Result.Cost,
        LowerBound = outcome.Result.LowerBound,
        Evaluations = outcome.Result.Evaluations,
        Seconds = outcome.Result.Seconds,
        Error = outcome.Result.Error,
        Warnings = outcome.Result.Warnings is [] ? null : outcome.Result.Warnings,
        Load = outcome.Result.Load,
        Trace = outcome.Result.Trace,
        Phases = outcome.Result.Phases,
        FecPrices = outcome.Result.FecPrices is [] ? null : outcome.Result.FecPrices,
        ProgramFiles = task.Solver.Program?.FileHashes,
        Plan = outcome.Plan is { } plan ? PlanBytes.Pack(plan) : null,
    };

    /// <summary>Null unless the plan fits the task and prices to the stored cost.</summary>
    public RunOutcome? Verify(RunTask task)
    {
        var problem = task.Scenario.Problem;
        if (Format != CurrentFormat || Key != task.Key || problem.IsReachable == (Status == RunStatus.Infeasible))
            return null;

        var result = new RunResult(Status)
        {
            Evaluations = Evaluations,
            Seconds = Seconds,
            Error = Error,
            Warnings = Warnings ?? [],
            Load = Load,
            Trace = Trace,
            Phases = Phases,
            ProgramFiles = ProgramFiles,
            FecPrices = FecPrices?.Count == problem.Horizon ? FecPrices : [],
        };
        if (Status is RunStatus.Infeasible or RunStatus.Failed)
            return new RunOutcome(result, null);
        if (PlanBytes.Unpack(Plan, problem) is not { } plan)
            return null;

        var evaluation = problem.Evaluate(plan);
        var hasStoredCost = Cost is { } cost && AreSameCost(evaluation.Cost, cost);
        if (!evaluation.IsFeasible || !hasStoredCost || !BoundFits(evaluation.Cost, task.Solver))
            return null;
        return new RunOutcome(result with { Cost = Cost, MaxFec = evaluation.MaxFec, LowerBound = LowerBound }, plan);
    }

    public static bool AreSameCost(double cost, double other) => Math.Abs(cost - other) <= CostRounding * cost;

    /// <summary>Only an exact solver proves a bound, and a plan is optimal only if its bound reaches its cost.</summary>
    private bool BoundFits(double cost, SolverEntry solver)
    {
        if (LowerBound is not { } bound)
            return Status != RunStatus.Optimal;

        var tolerance = (Solution.OptimalityTolerance + CostRounding) * cost;
        var supportsStatus = Status != RunStatus.Optimal || bound >= cost - tolerance;
        return solver.Kind.IsExact && bound <= cost + tolerance && supportsStatus;
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    Converters = [typeof(StatusConverter)])]
[JsonSerializable(typeof(StoredRun))]
internal sealed partial class StoreJson : JsonSerializerContext
{
    private sealed class StatusConverter()
        : JsonStringEnumConverter<RunStatus>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false);
}
