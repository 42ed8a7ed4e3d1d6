using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>One run of the exact solver: bound, round, then solve growing cores until plan and bound meet.</summary>
internal sealed class Proof
{
    private const double DefaultWorkLimit = 30;
    private const int FirstCoreSize = 64;
    private const int RoundingCoreSize = 256;
    private const int LargestCoreSize = 1 << 16;

    // A core that cannot finish the proof gets only this much work, for it serves mainly to improve the plan.
    private const double WorkPerPartialCore = 3;

    // Once a core is being solved for a proof, it is solved this finely, so that the plan is the optimum to all printed digits.
    private const double FineGap = 1e-9;

    private readonly Problem problem;
    private readonly ExactOptions options;
    private readonly IProgress<SolverProgress>? progress;
    private readonly Budget budget;
    private readonly Incumbent best;
    private readonly AssetGroup[] groups;
    private readonly SchedulePricer pricer;
    private double lowerBound;

    public Proof(Problem problem, ExactOptions options, IProgress<SolverProgress>? progress, Budget budget)
    {
        (this.problem, this.options, this.progress, this.budget) = (problem, options, progress, budget);
        best = new Incumbent(problem, budget, progress: null);
        groups = AssetGroup.Merge(problem);
        pricer = new SchedulePricer(problem, groups);
    }

    public Solution Run()
    {
        var bound = LagrangianBound.Maximise(problem, groups, pricer, Math.Clamp(options.Gap / 100, 1e-11, 1e-6), budget, (value, plan) =>
        {
            // Some trial plans are feasible, and are far better than nothing if time ends here.
            best.Offer(plan, problem.Evaluate(plan));
            Raise(value);
        });
        var rounding = new Rounding(problem, groups, bound.Plan, best, budget);
        if (!IsDone() && SelectCore(bound, RoundingCoreSize, best.Cost) is { } nearest)
            rounding.SearchNear(nearest, IsDone);
        if (!IsDone() && bound.Mixture is { } mixture && Mixture.Deal(problem, groups, pricer, mixture, budget) is { } dealt)
            rounding.Take(dealt);
        Raise(bound.Value);
        SolveCores(bound, rounding);

        var cost = problem.Evaluate(best.Plan).Cost;
        return best.ToSolution() with { FecPrices = bound.Prices, LowerBound = Math.Min(lowerBound, cost), IsOptimal = cost - lowerBound <= Solution.OptimalityTolerance * cost };
    }

    private void SolveCores(LagrangianBound bound, Rounding rounding)
    {
        var workLeft = options.WorkLimit ?? (options.TimeLimit is null ? DefaultWorkLimit : 1e9);
        var gap = options.Gap <= Solution.OptimalityTolerance ? FineGap : 0.999 * options.Gap;
        for (var size = FirstCoreSize; size <= LargestCoreSize && workLeft > 0 && !IsDone(); size *= 2)
        {
            var cutoff = best.Cost * (1 - gap);
            bool IsWhole(Core core) => core.Threshold >= cutoff - bound.Value;

            // Skip ahead when a somewhat larger core would hold every schedule that can still matter.
            if (SelectCore(bound, 4 * size, cutoff) is not { } core || (IsWhole(core) ? core : SelectCore(bound, size, cutoff)) is not { } chosen)
                return;

            var isLast = IsWhole(chosen) || size == LargestCoreSize;
            var result = new CoreEngine(problem, groups, bound, chosen, cutoff).Solve(gap * bound.Value, isLast ? workLeft : Math.Min(workLeft, WorkPerPartialCore), budget);
            workLeft -= result.Work;
            if (result.Counts is not null)
                rounding.Take(chosen, result.Counts);
            Raise(Math.Min(result.LowerBound, bound.Value + chosen.Threshold));
            if (isLast)
                return;
        }
    }

    private Core? SelectCore(LagrangianBound bound, int size, double cutoff) => Core.Select(problem, groups, pricer, bound, size, cutoff - bound.Value, budget);

    private bool IsDone() => best.Cost - lowerBound <= Math.Max(options.Gap, 2 * FineGap) * best.Cost || budget.IsSpent;

    private void Raise(double bound)
    {
        lowerBound = Math.Max(lowerBound, bound);
        progress?.Report(new SolverProgress(best.Cost, Math.Min(lowerBound, best.Cost)));
    }
}
