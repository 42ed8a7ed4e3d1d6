namespace GridMaint.Solvers.Exact;

/// <summary>The exact solver's steps: bound, round, then search until plan and bound meet.</summary>
internal static class Proof
{
    private const int RoundingCoreSize = 256;

    public static Solution Run(ExactRun run, ExactOptions options)
    {
        var bound = LagrangianBound.Maximise(run);
        if (!run.IsOver)
        {
            var rounding = Round(run, bound);
            var patience = new Patience(options, run.Effort.Units);
            var regions = new RegionQueue(run, bound, rounding);
            while (!regions.IsEmpty && !run.IsOver && !patience.HasRunOut(run.Effort.Units, run.Standing.Gap))
                regions.TakeTurn();
        }

        return run.Standing.ToSolution() with { FecPrices = PricesOfFec(bound, run.Pricer.Headroom) };
    }

    private static Rounding Round(ExactRun run, LagrangianBound bound)
    {
        var rounding = new Rounding(run, bound.Plan);
        if (new CoreSelector(run, bound).Select(RoundingCoreSize) is { } nearest)
            rounding.RepairLagrangianPlan(nearest);
        if (!run.IsOver && Mixture.Deal(run, bound) is { } dealt)
            rounding.RepairAnywhere(dealt);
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
