using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>Why a problem has no plan.</summary>
/// <param name="Limit">The limit that cannot be kept.</param>
/// <param name="LowestFec">The lowest that can, rounded up so that it works when pasted back as a limit.</param>
/// <param name="Year">The first year that fails, where the years have different limits.</param>
internal sealed record Shortfall(double Limit, double LowestFec, int? Year)
{
    private const double Millionths = 1e6;

    /// <summary>Null if the problem has a plan.</summary>
    public static Shortfall? Of(Problem problem)
    {
        if (problem.IsReachable)
            return null;
        if (problem.FecLimits.Distinct().Count() == 1)
            return new Shortfall(problem.FecLimit, RoundUp(problem.LowestReachableFec), Year: null);

        var lowest = problem.Evaluate(problem.MostReliablePlan()).Fec;
        var years = Enumerable.Range(1, problem.Horizon);
        var year = years.FirstOrDefault(year => !problem.IsWithinLimit(year, lowest[year]), problem.Horizon);
        return new Shortfall(problem.FecLimits[year - 1], RoundUp(lowest[year]), year);
    }

    /// <summary>To six decimals. Rounding error alone does not raise the last of them.</summary>
    public static double RoundUp(double fec)
    {
        var millionths = Math.Ceiling((fec - (Problem.FecTolerance / 2)) * Millionths);
        return Math.Max(0, millionths / Millionths);
    }

    public override string ToString() => Year is null
        ? $"no plan keeps FEC within {Limit}; the lowest reachable FEC is {LowestFec}"
        : $"no plan keeps FEC within {Limit} in year {Year}; the lowest reachable FEC in that year is {LowestFec}";
}
