using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Prices on each year's headroom and then on each cut, the bound that they prove for some groups, and the plan in
/// which every asset does what is best at those prices. Any prices give a valid bound, so its truth never rests on the
/// method that finds them.
/// </summary>
internal sealed record LagrangianBound(AssetGroup[] Groups, Cut[] Cuts, double Value, double[] Prices, Plan Plan)
{
    // Once a bound is known, a later one need only come within this share of the gap of the highest possible.
    private const double ShareOfGapTolerated = 0.01;

    /// <summary>The linear optimum. Null where it was not needed, or not found.</summary>
    public Mixture? Mixture { get; init; }

    /// <summary>About how much memory it holds.</summary>
    public long Bytes => Plan.Cells.Length + (40L * Groups.Length) + (Mixture?.Bytes ?? 0) + CutBytes;

    private long CutBytes => 16L * Plan.AssetCount * Cuts.Length;

    private double[] CutPrices => Prices[Plan.Horizon..];

    /// <summary>The highest bound for the whole problem without cuts, or the best that time allows.</summary>
    public static LagrangianBound Maximise(ExactRun run, int pivotsPerRow = MasterProblem.PivotsPerRow)
    {
        var function = new LagrangianFunction(run, run.Groups, cuts: []);
        var noPrices = new double[function.RowCount];
        if (!function.Try(noPrices) || function.KeepsLimits)
            return function.BestBound(mixture: null);

        var master = new MasterProblem(function, run, pivotsPerRow);
        var mostReliable = run.Problem.MostReliablePlan();
        master.Add(mostReliable);
        var hasConverged = master.Converge(noPrices, ceiling: run.Bounds.Cost, run.BoundTolerance);
        if (!hasConverged)
            hasConverged = Ellipsoid.Converge(function, run.Problem.Evaluate(mostReliable).Cost, run.BoundTolerance);
        if (!hasConverged && function.CanGoOn)
            run.NumericalStops++;
        return function.BestBound(master.Mixture);
    }

    /// <summary>For each year, the most that its headroom is priced at, in its own row and in its cuts.</summary>
    public double[] PricesByYear()
    {
        var prices = Prices[..Plan.Horizon];
        for (var cut = 0; cut < Cuts.Length; cut++)
            prices[Cuts[cut].Year] += Cuts[cut].Scale * Prices[Plan.Horizon + cut];
        return prices;
    }

    /// <summary>The bound for more restricted groups, from plans that are likely to mix. Null if time ends.</summary>
    public LagrangianBound? NarrowedTo(AssetGroup[] narrower, ExactRun run, IEnumerable<Plan> firstPlans)
    {
        var function = new LagrangianFunction(run, narrower, Cuts);
        if (!function.Try(Prices))
            return null;
        var master = new MasterProblem(function, run, MasterProblem.PivotsPerRow);
        foreach (var plan in firstPlans)
            master.Add(plan);
        var gap = 1 - (Value / run.Bounds.Cutoff);
        master.Converge(Prices, ceiling: run.Bounds.Cutoff, Math.Max(run.BoundTolerance, ShareOfGapTolerated * gap));
        return function.BestBound(master.Mixture);
    }

    /// <summary>
    /// The bound with the cuts that its mixture breaks, and without those that have no price. Null if no cut is found,
    /// or time ends.
    /// </summary>
    public LagrangianBound? WithMoreCuts(ExactRun run)
    {
        if (Mixture is null || CutFinder.Find(run, Mixture) is not [_, ..] found)
            return null;
        var kept = Cuts.Zip(CutPrices, (cut, price) => new PricedCut(cut, price)).Where(row => row.Price > 0);
        var added = found.Select(cut => new PricedCut(cut, Price: 0));
        var rows = kept.Concat(added).OrderBy(row => row.Cut.Year).ToArray();
        var start = this with
        {
            Cuts = Array.ConvertAll(rows, row => row.Cut),
            Prices = [.. Prices[..Plan.Horizon], .. Array.ConvertAll(rows, row => row.Price)],
        };
        return start.NarrowedTo(Groups, run, Mixture.Plans());
    }

    private sealed record PricedCut(Cut Cut, double Price);
}
