using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>The annealing's two move sets. The paper describes the sets; the moves in them are ours.</summary>
internal sealed class AnnealingMoves
{
    private readonly LocalSearch search;
    private readonly WorkingPlan working;
    private readonly int shakeSize;
    private readonly Random random;
    private readonly Func<bool>[] pairMoves;
    private readonly Func<bool>[] diversifyingMoves;
    private readonly ScheduleLog firstResult;
    private readonly byte[] schedule;

    public AnnealingMoves(LocalSearch search, int shakeSize, Random random)
    {
        (this.search, working, this.shakeSize, this.random) = (search, search.Working, shakeSize, random);
        pairMoves = [DropAndReplace, AddAndRelease];
        diversifyingMoves = [NeglectAssets, RedrawCells];
        firstResult = new ScheduleLog(working.Horizon);
        schedule = new byte[working.Horizon];
    }

    /// <summary>Lines 4 to 7 of Pseudo-code 2, from a committed plan. False if neither move led to another feasible plan.</summary>
    public bool TakeBetterOfTwo()
    {
        var current = working.Cost;
        var first = CostAfter(pairMoves[random.Next(pairMoves.Length)], current);
        working.CopyChangesTo(firstResult);
        working.RollBack(0);
        var second = CostAfter(diversifyingMoves[random.Next(diversifyingMoves.Length)], current);
        if (first < second)
        {
            working.RollBack(0);
            for (var entry = 0; entry < firstResult.Count; entry++)
                working.SetSchedule(firstResult.Asset(entry), firstResult.Schedule(entry));
        }

        return double.IsFinite(Math.Min(first, second));
    }

    private double CostAfter(Func<bool> move, double current)
    {
        search.DrawYearWeights();
        var isFeasible = move();
        search.Scanner.Locked.Clear();
        if (!isFeasible)
            return double.PositiveInfinity;
        search.Trim();

        // Swapping equal assets is no move at all, and accepting it would only waste temperature.
        return Math.Abs(working.Cost - current) > working.Noise ? working.Cost : double.PositiveInfinity;
    }

    private bool DropAndReplace() => Force(saving: true) && search.RepairWindow();

    private bool AddAndRelease()
    {
        if (!Force(saving: false) || !search.RepairWindow())
            return false;
        search.Trim();
        return true;
    }

    private bool NeglectAssets()
    {
        for (var count = 1 + random.Next(shakeSize); count > 0; count--)
            working.SetSchedule(search.Table.Window[random.Next(search.Table.Window.Length)], schedule);
        return RepairAndDescend();
    }

    private bool RedrawCells()
    {
        for (var count = 1 + random.Next(shakeSize); count > 0; count--)
            Force(saving: random.Next(2) == 0);
        if (!search.RepairWindow())
            return false;
        search.Trim();
        search.Scanner.Locked.Clear();
        return RepairAndDescend();
    }

    private bool RepairAndDescend()
    {
        if (!search.RepairWindow())
            return false;
        search.Descend();
        return true;
    }

    private bool Force(bool saving)
    {
        var move = search.Table.RandomMove(random, saving);
        if (move == MoveScanner.NoMove)
            return false;
        search.Table.Apply(move);
        search.Scanner.Locked.Add(search.Table.AssetOf(move));
        return true;
    }
}
