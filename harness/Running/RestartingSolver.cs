using GridMaint.Running.Programs;
using GridMaint.Solvers;

namespace GridMaint.Running;

/// <summary>One start of a solver within a run. With grace, a program may overrun its limit a little.</summary>
internal sealed record SolverStart(long Seed, double? TimeLimit, bool HasGrace = true);

/// <summary>Starts a solver again and again until a time limit, and keeps the best plan of all its starts.</summary>
/// <param name="solve">Makes one start.</param>
/// <param name="seconds">Gives the time since the run began.</param>
internal sealed class RestartingSolver(Func<SolverStart, Solution> solve, Func<double> seconds)
{
    // Like a run's own seed, it keeps 48 bits.
    private const double Seeds = 1L << 48;

    private readonly List<TracePoint> trace = [];
    private long evaluations;
    private Solution? best;
    private double bestCost = double.PositiveInfinity;
    private Solution? standIn;
    private ProgramException? firstMiss;

    /// <summary>The first start has the run's own seed, so it is the run that there would be without restarts.</summary>
    public Solution Solve(Problem problem, long seed, double timeLimit)
    {
        var seeds = new SeededRandom(seed);
        Start(problem, new SolverStart(seed, timeLimit, HasGrace: false));
        while (timeLimit - seconds() is var left and > 0)
            Start(problem, new SolverStart((long)(seeds.NextDouble() * Seeds), left, HasGrace: false));

        var solution = best is null ? standIn ?? throw firstMiss! : best with { Trace = trace };
        return solution with { Evaluations = evaluations };
    }

    private void Start(Problem problem, SolverStart start)
    {
        var began = seconds();
        try
        {
            var solution = solve(start);

            // The last start is cut short, and the greedy plan that may stand in for it is not this solver's work.
            if (PhaseCost.EndInStandIn(solution.Phases))
                standIn ??= solution;
            else
                Keep(solution, problem.Evaluate(solution.Plan).Cost, began);
            evaluations += solution.Evaluations;
        }
        catch (ProgramException miss) when (miss.FoundNoPlan)
        {
            firstMiss ??= miss;
        }
    }

    private void Keep(Solution solution, double cost, double began)
    {
        if (cost >= bestCost)
            return;

        var improvements = solution.Trace.Where(point => trace.Count == 0 || point.Cost < trace[^1].Cost);
        foreach (var point in improvements)
            trace.Add(new TracePoint(evaluations + point.Evaluations, point.Cost) { Seconds = began + point.Seconds });
        best = solution;
        bestCost = cost;
    }
}
