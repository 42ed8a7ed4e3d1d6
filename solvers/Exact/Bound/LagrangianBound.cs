namespace GridMaint.Solvers.Exact;

/// <summary>
/// Prices on each year's headroom, the bound that they prove for some groups, and the plan in which every asset does
/// what is best at those prices. Any prices give a valid bound, so its truth never rests on the method that finds them.
/// </summary>
internal sealed record LagrangianBound(AssetGroup[] Groups, double Value, double[] Prices, Plan Plan)
{
    /// <summary>What the linear optimum is made of, by block. Empty where it was not needed, or not found.</summary>
    public Ingredient[][] Mixture { get; init; } = [];

    /// <summary>About how much memory it holds.</summary>
    public long Bytes => Plan.Cells.Length + (32L * Groups.Length);

    /// <summary>The highest bound for the whole problem, or the best that time allows.</summary>
    public static LagrangianBound Maximise(ExactRun run, int pivotsPerRow = PriceMaster.PivotsPerRow)
    {
        var trials = new PriceTrials(run, run.Groups);
        var noPrices = new double[trials.Horizon];
        if (!trials.Try(noPrices) || trials.KeepsLimits)
            return trials.Best;

        var master = new PriceMaster(trials, run, pivotsPerRow);
        master.AddMostReliablePlan();
        var hasConverged = master.Converge(noPrices, ceiling: run.Standing.Cost);
        if (!hasConverged)
            hasConverged = Ellipsoid.Converge(trials, run.BoundTolerance);
        if (!hasConverged && trials.CanGoOn)
            run.NumericalStops++;
        return trials.Best with { Mixture = master.Mixture };
    }

    /// <summary>The bound when some of the groups are barred from more. Null if time ends.</summary>
    public LagrangianBound? NarrowedTo(AssetGroup[] narrower, ExactRun run)
    {
        var trials = new PriceTrials(run, narrower);
        if (!trials.Try(Prices))
            return null;
        var master = new PriceMaster(trials, run, PriceMaster.PivotsPerRow);
        master.Converge(Prices, ceiling: run.Standing.Cutoff);
        return trials.Best with { Mixture = master.Mixture };
    }
}
