using Google.OrTools.LinearSolver;
using GridMaint.Solvers;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Testing;

/// <summary>The cost is null with no plan. The seconds are processor time, and leave out building the model.</summary>
internal sealed record EngineResult(double? Cost, bool ReachedGap, double Seconds)
{
    /// <summary>Its lower bound, if it tells.</summary>
    public double? Bound { get; init; }
}

/// <summary>
/// The problem as one would first write it for a MIP engine: equal assets merged, and a count for every schedule.
/// </summary>
internal sealed class PlainModel : IDisposable
{
    public static readonly string[] Engines = ["HiGHS", "SCIP", "CP-SAT"];

    private readonly string engine;
    private readonly Solver solver;

    /// <summary>For one of <see cref="Engines"/>, or for GLOP, which solves the linear relaxation.</summary>
    public PlainModel(Problem problem, string engine)
    {
        this.engine = engine;
        solver = Solver.CreateSolver(engine.ToUpperInvariant().Replace('-', '_'));
        solver.Objective().SetMinimization();
        var rooms = problem.FecLimits.Select(limit => limit - problem.Network.BaseFec);
        var years = rooms.Select(room => solver.MakeConstraint(double.NegativeInfinity, room)).ToArray();
        foreach (var twins in AssetGroup.Merge(problem))
            AddCounts(problem, twins, years);
    }

    /// <summary>OR-Tools has no build for some platforms, and on Windows it needs Microsoft's C++ runtime.</summary>
    public static bool CanLoad
    {
        get
        {
            try
            {
                return Solver.SupportsProblemType(Solver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
            }
            catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException)
            {
                return false;
            }
        }
    }

    public static EngineResult Solve(Problem problem, string engine, double gap, double timeLimit)
    {
        using var model = new PlainModel(problem, engine);
        return model.Solve(gap, timeLimit);
    }

    public EngineResult Solve(double gap, double timeLimit)
    {
        solver.SetTimeLimit((long)(1000 * timeLimit));
        solver.SetSolverSpecificParametersAsString(FormattableString.Invariant(Settings(gap)));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);

        var clock = new CpuClock();
        var status = solver.Solve(parameters);
        var seconds = clock.Seconds;
        var hasPlan = status is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE;
        double? cost = hasPlan ? solver.Objective().Value() : null;
        return new EngineResult(cost, status == Solver.ResultStatus.OPTIMAL, seconds);
    }

    public void Dispose() => solver.Dispose();

    private FormattableString Settings(double gap) => engine switch
    {
        "HiGHS" => $"threads=1\nmip_rel_gap={gap}\noutput_flag=false",
        "SCIP" => $"limits/gap = {gap}",
        "CP-SAT" => $"num_workers:1 linearization_level:2 relative_gap_limit:{gap}",
        _ => (FormattableString)$"",
    };

    private void AddCounts(Problem problem, AssetGroup twins, Constraint[] years)
    {
        var size = twins.Assets.Count;
        var actions = problem.ActionsOf(twins.First).Count;
        var objective = solver.Objective();
        var oneScheduleEach = solver.MakeConstraint(size, size);
        var schedule = new byte[problem.Horizon];
        var fec = new double[problem.Horizon];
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
