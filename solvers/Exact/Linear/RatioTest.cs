namespace GridMaint.Solvers.Exact.Linear;

/// <summary>Each row's price and each column's priced cost, and how fast each changes along a step.</summary>
internal readonly record struct PriceLine(double[] Prices, double[] Direction, double[] PricedCosts, double[] Drift);

/// <summary>How far the prices move, what the bound gains, and the column or row that then enters, if any.</summary>
internal readonly record struct PriceStep(double Length, double Gain, int Column = -1, int SlackRow = -1);

/// <summary>
/// Moves the prices in one direction for as long as the bound rises. On the way, whole groups change to the column that
/// becomes their cheapest, so that one step does the work of many pivots.
/// </summary>
internal sealed class RatioTest(ChoiceProgramme programme, Basis basis)
{
    // A column that falls by less than this share of its size is taken to be level.
    private const double PivotTolerance = 1e-10;

    // Columns that share large entries differ by at least this share of them, as far as rounding error goes.
    private const double LeastDifference = 1e-4;

    private readonly PriorityQueue<int, double> crossings = new();
    private double[] priced = [];
    private double[] drift = [];
    private double leastDrift;

    // The nearest point known to end the step.
    private PriceStep end;

    /// <param name="line">Where the step starts, and which way it goes.</param>
    /// <param name="slope">How fast the bound rises at the start.</param>
    /// <param name="enough">A gain after which nothing need enter.</param>
    public PriceStep Run(PriceLine line, double slope, double enough)
    {
        priced = line.PricedCosts;
        drift = line.Drift;
        var direction = line.Direction.AsSpan(0, programme.RowCount);
        leastDrift = PivotTolerance * Vectors.LargestMagnitude(direction);
        end = FirstPriceToReachZero(line.Prices, direction);
        crossings.Clear();
        for (var group = 0; group < programme.GroupCount; group++)
            FindCrossing(group, slope);

        var level = PivotTolerance * slope;
        var length = 0.0;
        var gain = 0.0;
        while (true)
        {
            var isPassable = crossings.TryDequeue(out var column, out var next) && next < end.Length;
            next = Math.Max(length, isPassable ? next : end.Length);
            if (gain + (slope * (next - length)) > enough)
                return new PriceStep(length + ((enough - gain) / slope), enough);
            gain += slope * (next - length);
            length = next;
            if (!isPassable)
                return end with { Length = length, Gain = gain };

            slope -= SlopeLostTo(column);
            if (slope <= level)
                return new PriceStep(length, gain, column);
            basis.ChangeKey(column);
            FindCrossing(programme.GroupOf[column], slope);
        }
    }

    private PriceStep FirstPriceToReachZero(double[] prices, ReadOnlySpan<double> direction)
    {
        var first = new PriceStep(double.MaxValue, 0);
        for (var row = 0; row < direction.Length; row++)
        {
            if (direction[row] < -leastDrift && prices[row] / -direction[row] < first.Length)
                first = new PriceStep(prices[row] / -direction[row], 0, SlackRow: row);
        }

        return first;
    }

    /// <summary>Notes where one of a group's columns first gets as cheap as its key, if before the end.</summary>
    private void FindCrossing(int group, double slope)
    {
        var key = basis.Keys[group];
        var keyCost = priced[key];
        var keyDrift = drift[key];
        var nearest = end.Length;
        var crossing = -1;
        var groupEnd = programme.GroupStart[group + 1];
        for (var column = programme.GroupStart[group]; column < groupEnd; column++)
        {
            var fall = keyDrift - drift[column];
            var lead = double.MaxNative(priced[column] - keyCost, 0);
            if (lead < nearest * fall && fall > leastDrift * Distance(column, key))
            {
                nearest = lead / fall;
                crossing = column;
            }
        }

        if (crossing < 0)
            return;
        if (basis.IsKeyAlone(group) && SlopeLostTo(crossing) < slope)
            crossings.Enqueue(crossing, nearest);
        else
            end = new PriceStep(nearest, 0, crossing);
    }

    private double SlopeLostTo(int column)
    {
        var group = programme.GroupOf[column];
        return programme.GroupSize[group] * (drift[basis.Keys[group]] - drift[column]);
    }

    private double Distance(int column, int key)
    {
        var largest = 0.0;
        foreach (var row in programme.Rows.AsSpan(0, programme.RowCount))
        {
            var difference = Math.Abs(row[column] - row[key]) + (LeastDifference * Math.Abs(row[key]));
            largest = double.MaxNative(largest, difference);
        }

        return largest;
    }
}
