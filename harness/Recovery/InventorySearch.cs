namespace GridMaint.Recovery;

/// <summary>The inventories that give every printed cost, and how near the best of the others comes.</summary>
/// <param name="MatchCount">How many give them all.</param>
/// <param name="FirstMatch">One of those, as a count for each kind of asset.</param>
/// <param name="NearestMiss">
/// The least, over all other inventories, of the worst distance from a printed cost's range.
/// </param>
internal sealed record SearchResult(long MatchCount, int[]? FirstMatch, double NearestMiss);

/// <summary>
/// Goes through every way to share a number of assets among kinds. It skips a branch only when
/// its cheapest and dearest completions prove that nothing in it can match or miss by less.
/// </summary>
internal sealed class InventorySearch
{
    private const double Rounding = 1e-12;

    private readonly double[][] unitCosts;
    private readonly double[] printed;
    private readonly double lastDigit;
    private readonly int[] order;
    private readonly double[][] cheapestFrom;
    private readonly double[][] dearestFrom;
    private readonly double[][] sums;
    private readonly int[] counts;
    private readonly CancellationToken cancellation;
    private SearchResult result = new(0, null, double.PositiveInfinity);

    /// <param name="unitCosts">By kind, then by row: the cost of one unmaintained asset.</param>
    /// <param name="printed">Each row's cost, truncated.</param>
    /// <param name="lastDigit">The unit of the last printed digit.</param>
    /// <param name="least">How many of each kind the inventory must have.</param>
    /// <param name="cancellation">Stops the search.</param>
    private InventorySearch(
        double[][] unitCosts, double[] printed, double lastDigit, int[] least, CancellationToken cancellation)
    {
        this.unitCosts = unitCosts;
        this.printed = printed;
        this.lastDigit = lastDigit;
        this.cancellation = cancellation;
        counts = [.. least];

        // Dear kinds first, because their counts are the most constrained.
        order = [.. Enumerable.Range(0, unitCosts.Length).OrderByDescending(kind => unitCosts[kind][0])];
        cheapestFrom = ByDepthAndRow((depth, row) => order[depth..].Min(kind => unitCosts[kind][row]));
        dearestFrom = ByDepthAndRow((depth, row) => order[depth..].Max(kind => unitCosts[kind][row]));
        sums = ByDepthAndRow((_, row) => least.Select((count, kind) => count * unitCosts[kind][row]).Sum());
    }

    public static SearchResult Run(
        double[][] unitCosts,
        double[] printed,
        double lastDigit,
        int assets,
        int[] least,
        CancellationToken cancellation)
    {
        var search = new InventorySearch(unitCosts, printed, lastDigit, least, cancellation);
        search.Visit(0, assets - least.Sum());
        return search.result;
    }

    private double[][] ByDepthAndRow(Func<int, int, double> value) =>
        [.. order.Select((_, depth) => printed.Select((_, row) => value(depth, row)).ToArray())];

    private void Record(double miss) => result = miss > Rounding
        ? result with { NearestMiss = miss }
        : result with { MatchCount = result.MatchCount + 1, FirstMatch = result.FirstMatch ?? [.. counts] };

    private void Visit(int depth, int left)
    {
        cancellation.ThrowIfCancellationRequested();
        var miss = 0.0;
        for (var row = 0; row < printed.Length; row++)
        {
            var tooDear = sums[depth][row] + (left * cheapestFrom[depth][row]) - (printed[row] + lastDigit);
            var tooCheap = printed[row] - (sums[depth][row] + (left * dearestFrom[depth][row]));
            miss = Math.Max(miss, Math.Max(tooDear, tooCheap));
        }

        if (miss >= result.NearestMiss)
            return;
        var kind = order[depth];
        var floor = counts[kind];
        if (depth == order.Length - 1)
        {
            // The last kind takes all that are left, so the miss is now exact.
            counts[kind] = floor + left;
            Record(miss);
        }
        else
        {
            var (fewest, most) = CountsWorthTrying(depth, left);
            for (var taken = fewest; taken <= most; taken++)
            {
                counts[kind] = floor + taken;
                for (var row = 0; row < printed.Length; row++)
                    sums[depth + 1][row] = sums[depth][row] + (taken * unitCosts[kind][row]);
                Visit(depth + 1, left - taken);
            }
        }

        counts[kind] = floor;
    }

    /// <summary>
    /// Each row's two misses are straight lines in this kind's count, so those that miss by less than the nearest lie
    /// in one range. It is rounded outward.
    /// </summary>
    private (int Fewest, int Most) CountsWorthTrying(int depth, int left)
    {
        double fewest = 0;
        double most = left;
        void Narrow(double missWithNone, double missForEach)
        {
            var reachesNearest = (result.NearestMiss - missWithNone) / missForEach;
            if (missForEach > Rounding)
                most = Math.Min(most, Math.Ceiling(reachesNearest));
            else if (missForEach < -Rounding)
                fewest = Math.Max(fewest, Math.Floor(reachesNearest));
        }

        for (var row = 0; row < printed.Length; row++)
        {
            var cost = unitCosts[order[depth]][row];
            var cheapest = cheapestFrom[depth + 1][row];
            var dearest = dearestFrom[depth + 1][row];
            Narrow(sums[depth][row] + (left * cheapest) - (printed[row] + lastDigit), cost - cheapest);
            Narrow(printed[row] - (sums[depth][row] + (left * dearest)), dearest - cost);
        }

        return ((int)fewest, (int)most);
    }
}
