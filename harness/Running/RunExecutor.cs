using System.Diagnostics;
using GridMaint.Input.Manifests;
using GridMaint.Solvers;
using Serilog;

namespace GridMaint.Running;

internal static class RunExecutor
{
    /// <summary>Solves once, and trusts nothing that the solver says of its plan's cost or FEC.</summary>
    public static (RunResult Result, Plan? Plan) Execute(Problem problem, SolverEntry solver, long seed, ILogger log, IProgress<SolverProgress>? progress, CancellationToken cancellation)
    {
        if (!problem.IsReachable)
            return (new RunResult(RunStatus.Infeasible), null);

        var clock = Stopwatch.StartNew();
        try
        {
            var solution = solver.Kind.Create(solver.Options).Solve(problem, new SeededRandom(seed), progress, cancellation);
            clock.Stop();
            var evaluation = problem.Evaluate(solution.Plan);
            if (!evaluation.IsFeasible)
                return Failed($"Its plan has FEC {evaluation.MaxFec}, over the limit of {problem.FecLimit}.");
            if (!solution.Trace.Select(point => point.Cost).Concat(solution.Phases.Select(phase => phase.Cost)).Append(solution.LowerBound ?? 0).All(double.IsFinite))
                return Failed("Its trace or bound is not a finite number.");

            var result = new RunResult(solution.IsOptimal ? RunStatus.Optimal : RunStatus.Feasible)
            {
                Cost = evaluation.Cost,
                MaxFec = evaluation.MaxFec,
                LowerBound = solution.LowerBound,
                Evaluations = solution.Evaluations,
                Seconds = clock.Elapsed.TotalSeconds,
                Trace = solution.Trace,
                Phases = solution.Phases,
            };
            return (result, solution.Plan);
        }
        catch (Exception error) when (error is not OperationCanceledException || !cancellation.IsCancellationRequested)
        {
            log.Error(error, "{Solver} threw", solver.Label);
            return Failed(Words.Cause(error));
        }

        (RunResult, Plan?) Failed(string reason) => (new RunResult(RunStatus.Failed) { Error = reason, Seconds = clock.Elapsed.TotalSeconds }, null);
    }
}
