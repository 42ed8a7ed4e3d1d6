using System.Diagnostics;
using Google.OrTools.LinearSolver;
using GridMaint.Solvers;

namespace GridMaint.Testing;

/// <summary>The cost is null if the engine found no plan. The seconds leave out building the model.</summary>
internal sealed record PlainResult(double? Cost, bool ReachedGap, double Seconds);

/// <summary>The problem as one would first write it for a MIP engine: equal assets merged, and a count for every schedule.</summary>
internal static class PlainModel
{
    public static readonly string[] Engines = ["HiGHS", "SCIP", "CP-SAT"];

    public static PlainResult Solve(Problem problem, string engine, double gap, double timeLimit)
    {
        using var solver = Solver.CreateSolver(engine.ToUpperInvariant().Replace('-', '_'));
        Build(problem, solver);
        solver.SetTimeLimit((long)(1000 * timeLimit));
        solver.SetSolverSpecificParametersAsString(FormattableString.Invariant(engine switch
        {
            "HiGHS" => $"threads=1\nmip_rel_gap={gap}\noutput_flag=false",
            "SCIP" => $"limits/gap = {gap}",
            _ => (FormattableString)$"num_workers:1 linearization_level:2 relative_gap_limit:{gap}",
        }));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);

        var clock = Stopwatch.StartNew();
        var status = solver.Solve(parameters);
        var seconds = clock.Elapsed.TotalSeconds;
        var hasPlan = status is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE;
        return new PlainResult(hasPlan ? solver.Objective().Value() : null, status == Solver.ResultStatus.OPTIMAL, seconds);
    }

    private static void Build(Problem problem, Solver solver)
    {
        var network = problem.Network;
        var years = Enumerable.Range(0, problem.Horizon).Select(year => solver.MakeConstraint(double.NegativeInfinity, problem.FecLimits[year] - network.BaseFec)).ToArray();
        var objective = solver.Objective();
        objective.SetMinimization();
        var (schedule, fec) = (new byte[problem.Horizon], new double[problem.Horizon]);
        foreach (var twins in Solvers.Exact.AssetGroup.Merge(problem))
        {
            var (size, actions) = (twins.Assets.Count, problem.ActionsOf(twins.First).Count);
            var oneScheduleEach = solver.MakeConstraint(size, size);
            for (var code = 0; code < Math.Pow(actions, problem.Horizon); code++)
            {
                for (int year = 0, digits = code; year < schedule.Length; year++, digits /= actions)
                    schedule[year] = (byte)(digits % actions);
                var count = solver.MakeIntVar(0, size, "");
                oneScheduleEach.SetCoefficient(count, 1);
                objective.SetCoefficient(count, problem.PriceSchedule(twins.First, schedule, fec));
                for (var year = 0; year < fec.Length; year++)
                    years[year].SetCoefficient(count, fec[year]);
            }
        }
    }
}
