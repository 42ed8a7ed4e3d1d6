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
    /// <summary>Solves once, and trusts nothing that the solver says of its plan's cost or FEC.</summary>
    public RunOutcome Execute(long seed, IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        if (!problem.IsReachable)
            return new RunOutcome(new RunResult(RunStatus.Infeasible), null);

        var clock = Stopwatch.StartNew();
        try
        {
            var solution = Create(seed).Solve(problem, new SeededRandom(seed), progress, cancellation);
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

    private ISolver Create(long seed) => solver.Program is { } program
        ? new ProgramSolver(program, solver.Options.TimeLimit, seed)
        : solver.Kind.Create!(solver.Options);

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
        };
        return new RunOutcome(result, solution.Plan);
    }
}
