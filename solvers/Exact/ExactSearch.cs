using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Schedules;
using GridMaint.Solvers.Exact.Subproblems;
using GridMaint.Solvers.Exact.Tree;

namespace GridMaint.Solvers.Exact;

/// <summary>The exact solver's steps: bound, round, then search until plan and bound meet.</summary>
internal static class ExactSearch
{
    private const int RoundingCoreSize = 256;

    public static Solution Run(ExactRun run, ExactOptions options)
    {
        var bound = LagrangianBound.Maximise(run);
        if (!run.IsOver)
            Search(run, bound, Round(run, bound), options);
        return run.Bounds.ToSolution() with { FecPrices = PricesOfFec(bound, run.Headroom) };
    }

    private static Rounding Round(ExactRun run, LagrangianBound bound)
    {
        var rounding = new Rounding(run, bound.Plan);
        if (new CoreSelector(run, bound).Select(RoundingCoreSize) is { } nearest)
            rounding.RepairLagrangianPlan(nearest);
        if (!run.IsOver && bound.Mixture is { } mixture)
            rounding.RepairAnywhere(MixtureRounding.Round(run.Problem, mixture));
        return rounding;
    }

    private static void Search(ExactRun run, LagrangianBound bound, Rounding rounding, ExactOptions options)
    {
        var stallLimit = new StallLimit(options, run.Work.Units);
        var subproblems = new SubproblemQueue(run, bound, rounding);
        var windows = run.IsLongHorizon ? new WindowSearch(run, bound, rounding) : null;
        while (!subproblems.IsEmpty && !run.IsOver && !stallLimit.IsReached(run.Work.Units, run.Bounds.Gap))
        {
            if (windows is { IsDue: true })
                windows.Advance();
            else
                subproblems.Advance();
            run.Bounds.Raise(subproblems.Bound);
        }
    }

    private static double[] PricesOfFec(LagrangianBound bound, Headroom headroom)
    {
        var prices = new double[bound.Plan.Horizon];
        for (var year = 0; year < prices.Length; year++)
            prices[year] = bound.Prices[year] * headroom.SharePerFec[year];
        return prices;
    }
}
