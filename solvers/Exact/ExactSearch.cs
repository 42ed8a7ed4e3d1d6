using GridMaint.Solvers.Exact.Lagrangian;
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
        {
            var rounding = Round(run, bound);
            var stallLimit = new StallLimit(options, run.Work.Units);
            var subproblems = new SubproblemQueue(run, bound, rounding);
            while (!subproblems.IsEmpty && !run.IsOver && !stallLimit.IsReached(run.Work.Units, run.Bounds.Gap))
                subproblems.Advance();
        }

        return run.Bounds.ToSolution() with { FecPrices = PricesOfFec(bound, run.Pricer.Headroom) };
    }

    private static Rounding Round(ExactRun run, LagrangianBound bound)
    {
        var rounding = new Rounding(run, bound.Plan);
        if (new CoreSelector(run, bound).Select(RoundingCoreSize) is { } nearest)
            rounding.RepairLagrangianPlan(nearest);
        if (!run.IsOver && MixtureRounding.Round(run, bound) is { } rounded)
            rounding.RepairAnywhere(rounded);
        return rounding;
    }

    private static double[] PricesOfFec(LagrangianBound bound, double[] headroom)
    {
        var prices = new double[headroom.Length];
        for (var year = 0; year < prices.Length; year++)
            prices[year] = bound.Prices[year] / headroom[year];
        return prices;
    }
}
