using System.Numerics;

namespace GridMaint.Solvers.Search;

/// <summary>
/// What every small move on a window of assets would do to cost and to each year's FEC. A move either gives one cell
/// another action or swaps an asset's actions in two adjacent years, so it shifts FEC one way only.
/// Only the moves of assets that changed are repriced.
/// </summary>
internal sealed class MoveTable
{
    private const int FreshDraws = 16;

    private readonly WorkingPlan working;
    private readonly Problem problem;
    private readonly int horizon;
    private readonly int[] firstMoveOf;
    private readonly int[] window;
    private readonly int[] assetOf;
    private readonly byte[] scratch;
    private int windowSize;

    public MoveTable(WorkingPlan working, int largestWindow)
    {
        this.working = working;
        problem = working.Problem;
        horizon = working.Horizon;
        window = new int[Math.Min(largestWindow, problem.AssetCount)];
        firstMoveOf = new int[problem.AssetCount];
        Array.Fill(firstMoveOf, -1);
        var mostActions = problem.Catalogue.Select(actions => actions.Count).DefaultIfEmpty(1).Max();
        Stride = (window.Length * horizon * mostActions) + Vector<double>.Count;
        assetOf = new int[Stride];
        CostChange = new double[Stride];
        FecChange = new double[checked(Stride * horizon)];
        scratch = new byte[horizon];
    }

    public int Count { get; private set; }

    /// <summary>Infinite for a move that changes nothing, and in the padding that vectors run into.</summary>
    public double[] CostChange { get; }

    /// <summary>Indexed <c>year * Stride + move</c>, so that one vector holds a year of several moves.</summary>
    public double[] FecChange { get; }

    public int Stride { get; }

    public ReadOnlySpan<int> Window => window.AsSpan(0, windowSize);

    public int AssetOf(int move) => assetOf[move];

    public double FecChangeOf(int move, int year) => FecChange[(year * Stride) + move];

    public void Focus(ReadOnlySpan<int> assets)
    {
        foreach (var asset in Window)
            firstMoveOf[asset] = -1;
        assets.CopyTo(window);
        windowSize = assets.Length;
        Count = 0;
        foreach (var asset in assets)
        {
            var moves = (horizon * problem.ActionsOf(asset).Count) - 1;
            firstMoveOf[asset] = Count;
            assetOf.AsSpan(Count, moves).Fill(asset);
            Count += moves;
            working.ChangedSincePriced.Add(asset);
        }

        CostChange.AsSpan(Count, Vector<double>.Count).Fill(double.PositiveInfinity);
    }

    /// <summary>Brings the table up to date with the plan. Call it before reading.</summary>
    public void Refresh()
    {
        foreach (var asset in working.ChangedSincePriced.Members)
        {
            if (firstMoveOf[asset] >= 0)
                PriceMovesOf(asset);
        }

        working.ChangedSincePriced.Clear();
    }

    /// <summary>A move that lowers cost, or one that does not, whether or not it keeps the limit.</summary>
    public int RandomMove(Random random, bool saving)
    {
        Refresh();
        var start = random.Next(Count);
        for (var tries = 0; Count > 0 && tries < FreshDraws + Count; tries++)
        {
            // Fresh draws keep the choice even; the walk that follows finds a move when they are rare.
            var move = tries < FreshDraws ? random.Next(Count) : (start + tries) % Count;
            if (double.IsFinite(CostChange[move]) && (CostChange[move] < 0) == saving)
                return move;
        }

        return MoveScanner.NoMove;
    }

    public void Apply(int move)
    {
        var asset = assetOf[move];
        var others = problem.ActionsOf(asset).Count - 1;
        var offset = move - firstMoveOf[asset];
        working.Plan.Schedule(asset).CopyTo(scratch);
        if (offset < horizon * others)
        {
            var (year, other) = Math.DivRem(offset, others);
            scratch[year] = CellChange.OtherAction(scratch[year], other);
        }
        else
        {
            scratch.AsSpan(offset - (horizon * others), 2).Reverse();
        }

        working.SetSchedule(asset, scratch);
    }

    private void PriceMovesOf(int asset)
    {
        var actions = problem.ActionsOf(asset);
        var multiplier = actions.Multiplier;
        var cost = actions.Cost;
        var discount = problem.Discount;
        var initialFec = problem.Network.InitialFec[asset];
        var corrective = problem.Network.InitialCorrectiveCost[asset];
        var quantity = problem.Network.Quantity[asset];
        var schedule = working.Plan.Schedule(asset);
        var fecChange = FecChange;
        var stride = Stride;
        var change = firstMoveOf[asset];
        var swap = change + (horizon * (actions.Count - 1));

        var growthBefore = 1.0;
        for (var year = 0; year < schedule.Length; year++)
        {
            var current = schedule[year];
            for (var other = 0; other < actions.Count - 1; other++, change++)
            {
                // Eq. 3 carries a change of multiplier through all later years.
                var action = CellChange.OtherAction(current, other);
                var extraGrowth = growthBefore * (multiplier[action] - multiplier[current]);
                var extraCost = discount[year] * quantity * (cost[action] - cost[current]);
                for (var earlier = 0; earlier < year; earlier++)
                    fecChange[(earlier * stride) + change] = 0;
                for (var later = year; later < schedule.Length; later++)
                {
                    if (later > year)
                        extraGrowth *= multiplier[schedule[later]];
                    fecChange[(later * stride) + change] = initialFec * extraGrowth;
                    extraCost += discount[later] * corrective * extraGrowth;
                }

                CostChange[change] = extraCost;
            }

            if (year + 1 < schedule.Length)
            {
                // Multipliers commute, so a swap changes the rate in the first of its two years only.
                var next = schedule[year + 1];
                var extraGrowth = growthBefore * (multiplier[next] - multiplier[current]);
                for (var any = 0; any < schedule.Length; any++)
                    fecChange[(any * stride) + swap] = any == year ? initialFec * extraGrowth : 0;
                var extraPreventive = (discount[year] - discount[year + 1]) * quantity * (cost[next] - cost[current]);
                var extraCorrective = discount[year] * corrective * extraGrowth;
                CostChange[swap] = next == current ? double.PositiveInfinity : extraPreventive + extraCorrective;
                swap++;
            }

            growthBefore *= multiplier[current];
        }
    }
}
