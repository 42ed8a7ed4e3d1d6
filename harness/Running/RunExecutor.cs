using System.Diagnostics;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Running.Programs;
using GridMaint.Solvers;
using Serilog;

namespace GridMaint.Running;

/// <summary>How a run ended, and its plan if it has one.</summary>
internal sealed record RunOutcome(RunResult Result, Plan? Plan);

internal sealed class RunExecutor(Problem problem, SolverEntry solver, ILogger log)
{
    private readonly HashSet<string> warnings = [];

    /// <summary>Solves once, and trusts nothing that the solver says of its plan's cost or FEC.</summary>
    public RunOutcome Execute(long seed, IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        if (!problem.IsReachable)
            return new RunOutcome(new RunResult(RunStatus.Infeasible), null);

        var clock = Stopwatch.StartNew();
        try
        {
            Solution SolveOnce(SolverStart start) =>
                Create(start).Solve(problem, new SeededRandom(start.Seed), progress, cancellation);
            var limit = solver.Options.TimeLimit;
            var solution = solver.Restarts
                ? new RestartingSolver(SolveOnce, () => clock.Elapsed.TotalSeconds).Solve(problem, seed, limit!.Value)
                : SolveOnce(new SolverStart(seed, limit));
            return Judge(solution, clock.Elapsed.TotalSeconds);
        }
        catch (Exception error) when (error is not OperationCanceledException || !cancellation.IsCancellationRequested)
        {
            log.Error(error, "{Solver} threw", solver.Label);
            var reason = error is ProgramException ? error.Message : RootCause.Of(error);
            return Failed(reason, clock.Elapsed.TotalSeconds);
        }
    }

    private static RunOutcome Failed(string reason, double seconds) =>
        new(new RunResult(RunStatus.Failed) { Error = reason, Seconds = seconds }, null);

    private static bool IsFinite(Solution solution) =>
        double.IsFinite(solution.LowerBound ?? 0)
        && solution.Trace.All(point => double.IsFinite(point.Cost))
        && solution.Phases.All(phase => double.IsFinite(phase.Cost))
        && solution.FecPrices.All(double.IsFinite);

    private ISolver Create(SolverStart start) => solver.Program is { } program
        ? new ProgramSolver(program, start, warnings)
        : solver.Kind.Create!(solver.Options with { TimeLimit = start.TimeLimit });

    private RunOutcome Judge(Solution solution, double seconds)
    {
        var evaluation = problem.Evaluate(solution.Plan);
        if (Excess.Of(problem, evaluation) is { } excess)
            return Failed($"Its plan has {excess}.", seconds);
        if (!IsFinite(solution))
            return Failed("Its trace or bound is not a finite number.", seconds);

        var result = new RunResult(solution.IsOptimal ? RunStatus.Optimal : RunStatus.Feasible)
        {
            Cost = evaluation.Cost,
            MaxFec = evaluation.MaxFec,
            LowerBound = solution.LowerBound,
            Evaluations = solution.Evaluations,
            Seconds = seconds,
            Trace = solution.Trace,
            Phases = solution.Phases,
            FecPrices = solution.FecPrices,
            Warnings = [.. warnings],
        };
        return new RunOutcome(result, solution.Plan);
    }
}
