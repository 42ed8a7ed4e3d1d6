namespace GridMaint.Solvers.Search;

/// <summary>The best feasible plan of a run, and how its cost fell.</summary>
internal sealed class Incumbent
{
    // Trace points closer than this ratio of evaluations merge, which bounds the trace on any network.
    private const double TraceSpacing = 1.05;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly IProgress<SolverProgress>? progress;
    private readonly List<TracePoint> trace = [];
    private double nextTracePoint;
    private bool hasOwnPlan;

    // Where the plan last came from. That working plan knows which assets have changed since.
    private WorkingPlan? source;

    /// <summary>Starts from the most reliable plan, so that there is an answer however early the run stops.</summary>
    public Incumbent(Problem problem, Budget budget, IProgress<SolverProgress>? progress)
    {
        if (!problem.IsReachable)
            throw new ArgumentException("No plan keeps FEC within the limit.", nameof(problem));
        this.problem = problem;
        this.budget = budget;
        this.progress = progress;
        Plan = problem.MostReliablePlan();
        budget.Count(1);
        Record(problem.Evaluate(Plan).Cost);
    }

    public Plan Plan { get; }

    public double Cost { get; private set; }

    /// <summary>Keeps the working plan if it is feasible and cheaper, and says whether it did.</summary>
    public bool Offer(WorkingPlan working)
    {
        // Under the tightest limits a method's own plan may be the one that the run started from.
        if (!hasOwnPlan && working.Cost <= Cost + working.Noise)
            hasOwnPlan = working.IsFeasible;
        if (working.Cost >= Cost - working.Noise || !working.IsFeasible)
            return false;
        if (working == source)
        {
            foreach (var asset in working.ChangedSinceBest.Members)
                working.Plan.Schedule(asset).CopyTo(Plan.Schedule(asset));
        }
        else
        {
            working.Plan.Cells.CopyTo(Plan.Cells, 0);
        }

        source = working;
        working.ChangedSinceBest.Clear();
        Record(working.Cost);
        return true;
    }

    /// <summary>Keeps a copy of a plan if it is feasible and cheaper, and says whether it did.</summary>
    public bool Offer(Plan plan, Evaluation evaluation)
    {
        if (!evaluation.IsFeasible || evaluation.Cost >= Cost)
            return false;
        plan.Cells.CopyTo(Plan.Cells, 0);
        source = null;
        hasOwnPlan = true;
        Record(evaluation.Cost);
        return true;
    }

    /// <summary>
    /// Ends the run. If it was cut short before it had a plan of its own, the greedy plan stands in, and a last phase
    /// says so.
    /// </summary>
    public Solution ToSolution()
    {
        // The budget is asked first, since asking is what throws if the run was cancelled.
        var needsGreedy = budget.IsSpent && !hasOwnPlan;
        if (needsGreedy)
        {
            var greedy = GreedyPlan.Build(problem, budget.Cancellation);
            Offer(greedy, problem.Evaluate(greedy));
        }

        return new Solution(Plan)
        {
            Evaluations = budget.Evaluations,
            Trace = trace,
            Phases = needsGreedy ? [new PhaseCost(PhaseCost.StandIn, Cost)] : [],
        };
    }

    private void Record(double cost)
    {
        Cost = cost;
        var point = new TracePoint(budget.Evaluations, cost) { Seconds = budget.SecondsUsed };

        // The first point is always the most reliable plan.
        if (trace.Count > 1 && point.Evaluations < nextTracePoint)
        {
            trace[^1] = point;
        }
        else
        {
            trace.Add(point);
            nextTracePoint = point.Evaluations * TraceSpacing;
        }

        progress?.Report(new SolverProgress(cost, null));
    }
}
