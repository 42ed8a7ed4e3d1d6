namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>
/// The exact solver measures FEC from the lowest that is reachable, and in shares of the room above that. Every
/// coefficient then lies between 0 and 1, however tight the limit and whatever the network's size.
/// </summary>
internal static class Headroom
{
    // Sums of FEC differ by about this share with the order of their terms. A bound must hold for every order.
    private const double SummingError = 2e-15;

    /// <summary>How much FEC each year may have over its lowest reachable; always more than zero.</summary>
    public static double[] Of(Problem problem)
    {
        var baseFec = problem.Network.BaseFec;
        var headroom = new double[problem.Horizon];
        for (var year = 0; year < headroom.Length; year++)
        {
            var highest = baseFec + problem.Capacity[year];
            headroom[year] = Math.Max(0, highest - problem.LowestFecByYear[year]) + (SummingError * highest);
        }

        return headroom;
    }
}
