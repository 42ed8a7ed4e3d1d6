namespace GridMaint.Solvers.Search;

/// <summary>The best feasible plan of a run, and how its cost fell.</summary>
internal sealed class Incumbent
{
    // Trace points closer than this ratio of evaluations merge, which bounds the trace on any network.
    private const double TraceSpacing = 1.05;

    private readonly Budget budget;
    private readonly IProgress<SolverProgress>? progress;
    private readonly List<TracePoint> trace = [];
    private double nextTracePoint;

    /// <summary>Starts from the most reliable plan, so that there is an answer however early the run stops.</summary>
    public Incumbent(Problem problem, Budget budget, IProgress<SolverProgress>? progress)
    {
        if (!problem.IsReachable)
            throw new ArgumentException("No plan keeps FEC within the limit.", nameof(problem));
        (this.budget, this.progress) = (budget, progress);
        Plan = problem.MostReliablePlan();
        Cost = problem.Evaluate(Plan).Cost;
        budget.Count(1);
        Record();
    }

    public Plan Plan { get; }

    public double Cost { get; private set; }

    /// <summary>Keeps the working plan if it is feasible and cheaper, and says whether it did.</summary>
    public bool Offer(WorkingPlan working)
    {
        if (working.Cost >= Cost - working.Noise || !working.IsFeasible)
            return false;
        foreach (var asset in working.ChangedSinceBest.Members)
            working.Plan.Schedule(asset).CopyTo(Plan.Schedule(asset));
        working.ChangedSinceBest.Clear();
        Cost = working.Cost;
        Record();
        return true;
    }

    /// <summary>Keeps a copy of a plan if it is feasible and cheaper. Only for use before any working plan is offered.</summary>
    public void Offer(Plan plan, Evaluation evaluation)
    {
        if (!evaluation.IsFeasible || evaluation.Cost >= Cost)
            return;
        plan.Cells.CopyTo(Plan.Cells, 0);
        Cost = evaluation.Cost;
        Record();
    }

    public Solution ToSolution() => new(Plan) { Evaluations = budget.Evaluations, Trace = trace };

    private void Record()
    {
        var point = new TracePoint(budget.Evaluations, Cost);
        if (point.Evaluations < nextTracePoint)
        {
            trace[^1] = point;
        }
        else
        {
            trace.Add(point);
            nextTracePoint = point.Evaluations * TraceSpacing;
        }

        progress?.Report(new SolverProgress(Cost, null));
    }
}
