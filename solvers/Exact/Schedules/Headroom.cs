namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>
/// The exact solver measures FEC from the lowest that is reachable, and in shares of the room above that. Every
/// coefficient then lies between 0 and 1, however tight the limit and whatever the network's size.
/// </summary>
internal sealed class Headroom
{
    // Sums of FEC differ by about this share with the order of their terms. A bound must hold for every order.
    private const double SummingError = 2e-15;

    private readonly Problem problem;

    public Headroom(Problem problem)
    {
        this.problem = problem;
        SharePerFec = new double[problem.Horizon];
        for (var year = 0; year < problem.Horizon; year++)
        {
            var highest = problem.Network.BaseFec + problem.Capacity[year];
            var room = Math.Max(0, highest - problem.LowestFecByYear[year]) + (SummingError * highest);
            SharePerFec[year] = 1 / room;
        }
    }

    /// <summary>For each year, the share of its headroom that one unit of FEC takes.</summary>
    public double[] SharePerFec { get; }

    /// <summary>The share of a year's headroom that one of a group's assets uses at a node.</summary>
    public double UseAt(AssetGroup group, int year, int node)
    {
        var growth = group.Lattice.Growth[node] - group.Lattice.LowestGrowth[year];
        return problem.Network.InitialFec[group.First] * growth * SharePerFec[year];
    }

    /// <summary>One asset's true cost under any schedule. Writes its use of each year's and each cut's room.</summary>
    public double Measure(AssetGroup group, ReadOnlySpan<byte> schedule, Cut[] cuts, Span<double> use)
    {
        var cost = problem.PriceSchedule(group.First, schedule, use);
        var fec = problem.Network.InitialFec[group.First];
        for (var year = 0; year < schedule.Length; year++)
            use[year] = (use[year] - (fec * group.Lattice.LowestGrowth[year])) * SharePerFec[year];
        Cut.WriteUse(cuts, group.First, use);
        return cost;
    }
}
