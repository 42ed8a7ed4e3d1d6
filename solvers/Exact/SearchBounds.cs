using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>The best plan and the highest bound so far. It reports whenever either moves.</summary>
internal sealed class SearchBounds(Problem problem, double gapAsked, Budget budget, IProgress<SolverProgress>? progress)
{
    // A proof is searched this finely, so that the plan is the optimum to all printed digits.
    private const double FineGap = 1e-9;

    private readonly Incumbent best = new(problem, budget, progress: null);

    // Just under the gap asked, so that rounding cannot put the certified gap over it.
    private readonly double searchGap = gapAsked <= Solution.OptimalityTolerance ? FineGap : 0.999 * gapAsked;

    public Plan Plan => best.Plan;

    public double Cost => best.Cost;

    public double LowerBound { get; private set; }

    /// <summary>Plans that cost this much or more are not worth looking for.</summary>
    public double Cutoff => Cost * (1 - searchGap);

    public bool IsCertified => Gap <= Math.Max(gapAsked, 2 * FineGap);

    public double Gap => Cost > 0 ? (Cost - LowerBound) / Cost : 0;

    /// <summary>Keeps a plan if it is feasible and cheaper. It is priced afresh, for running sums drift.</summary>
    public void Offer(Plan plan)
    {
        if (best.Offer(plan, problem.Evaluate(plan)))
            Report();
    }

    public void Raise(double bound)
    {
        if (!(bound > LowerBound))
            return;
        LowerBound = bound;
        Report();
    }

    public Solution ToSolution()
    {
        // A run that was cancelled has no result, even if it was at the last report.
        budget.Cancellation.ThrowIfCancellationRequested();
        var solution = best.ToSolution();
        var cost = problem.Evaluate(solution.Plan).Cost;
        return solution with
        {
            LowerBound = Math.Min(LowerBound, cost),
            IsOptimal = cost - LowerBound <= Solution.OptimalityTolerance * cost,
        };
    }

    private void Report() => progress?.Report(new SolverProgress(Cost, Math.Min(LowerBound, Cost)));
}
