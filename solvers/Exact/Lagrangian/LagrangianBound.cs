using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Prices on each year's headroom, the bound that they prove for some groups, and the plan in which every asset does
/// what is best at those prices. Any prices give a valid bound, so its truth never rests on the method that finds them.
/// </summary>
internal sealed record LagrangianBound(AssetGroup[] Groups, double Value, double[] Prices, Plan Plan)
{
    /// <summary>What the linear optimum is made of, by block. Empty where it was not needed, or not found.</summary>
    public WeightedColumn[][] Mixture { get; init; } = [];

    /// <summary>About how much memory it holds.</summary>
    public long Bytes => Plan.Cells.Length + (32L * Groups.Length);

    /// <summary>The highest bound for the whole problem, or the best that time allows.</summary>
    public static LagrangianBound Maximise(ExactRun run, int pivotsPerRow = MasterProblem.PivotsPerRow)
    {
        var function = new LagrangianFunction(run, run.Groups);
        var noPrices = new double[function.Horizon];
        if (!function.Try(noPrices) || function.KeepsLimits)
            return function.Best;

        var master = new MasterProblem(function, run, pivotsPerRow);
        master.AddMostReliablePlan();
        var hasConverged = master.Converge(noPrices, ceiling: run.Bounds.Cost);
        if (!hasConverged)
            hasConverged = Ellipsoid.Converge(function, run.BoundTolerance);
        if (!hasConverged && function.CanGoOn)
            run.NumericalStops++;
        return function.Best with { Mixture = master.Mixture };
    }

    /// <summary>The bound when some of the groups are more restricted. Null if time ends.</summary>
    public LagrangianBound? NarrowedTo(AssetGroup[] narrower, ExactRun run)
    {
        var function = new LagrangianFunction(run, narrower);
        if (!function.Try(Prices))
            return null;
        var master = new MasterProblem(function, run, MasterProblem.PivotsPerRow);
        master.Converge(Prices, ceiling: run.Bounds.Cutoff);
        return function.Best with { Mixture = master.Mixture };
    }
}
