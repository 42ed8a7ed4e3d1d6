using System.Text.Json;
using System.Text.Json.Serialization;
using GridMaint.Solvers;

namespace GridMaint.Running;

/// <summary>A store file, in format version 1, which every later release must still read.</summary>
internal sealed record StoredRun
{
    public const int CurrentFormat = 1;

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

    public required IReadOnlyList<TracePoint> Trace { get; init; }

    public required IReadOnlyList<PhaseCost> Phases { get; init; }

    /// <summary>An action's number for each year of the first asset, then of the second, and so on.</summary>
    public byte[]? Plan { get; init; }

    public static StoredRun Of(RunTask task, RunResult result, Plan? plan) => new()
    {
        Format = CurrentFormat,
        Key = task.Key,
        Description = $"{task}, seed {task.Seed}",
        Status = result.Status,
        Cost = result.Cost,
        LowerBound = result.LowerBound,
        Evaluations = result.Evaluations,
        Seconds = result.Seconds,
        Error = result.Error,
        Trace = result.Trace,
        Phases = result.Phases,
        Plan = plan is null ? null : [.. Enumerable.Range(0, plan.AssetCount * plan.Horizon).Select(cell => (byte)plan[cell / plan.Horizon, (cell % plan.Horizon) + 1])],
    };

    /// <summary>The result and plan, or null unless the plan fits the task and prices to the stored cost.</summary>
    public (RunResult Result, Plan? Plan)? Verify(RunTask task)
    {
        var problem = task.Scenario.Problem;
        var result = new RunResult(Status) { Evaluations = Evaluations, Seconds = Seconds, Error = Error, Trace = Trace, Phases = Phases };
        if (Format != CurrentFormat || Key != task.Key || problem.IsReachable == (Status == RunStatus.Infeasible))
            return null;
        if (Status is RunStatus.Infeasible or RunStatus.Failed)
            return (result, null);
        if (Plan?.Length != problem.Network.Assets.Count * problem.Horizon)
            return null;

        var plan = new Plan(problem.Network.Assets.Count, problem.Horizon);
        for (var cell = 0; cell < Plan.Length; cell++)
        {
            var (asset, year) = Math.DivRem(cell, plan.Horizon);
            if (Plan[cell] >= problem.Network.TypeOf(asset).Actions.Count)
                return null;
            plan[asset, year + 1] = Plan[cell];
        }

        var evaluation = problem.Evaluate(plan);
        return evaluation.IsFeasible && Math.Abs(evaluation.Cost - (Cost ?? double.NaN)) <= 1e-9 * evaluation.Cost
            ? (result with { Cost = Cost, MaxFec = evaluation.MaxFec, LowerBound = LowerBound }, plan)
            : null;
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
    private sealed class StatusConverter() : JsonStringEnumConverter<RunStatus>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false);
}
