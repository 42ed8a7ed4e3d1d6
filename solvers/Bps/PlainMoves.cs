using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>The moves as the paper's text reads: each is one step, and an infeasible result is discarded.</summary>
internal sealed class PlainMoves(
    WorkingPlan working, CostBenefitOrder order, PairMove pairMove, Random random, Budget budget) : IBpsMoves
{
    private const int MostCellsRedrawn = 4;

    private readonly Neighbourhood neighbourhood = new(working, budget);
    private readonly byte[] firstSchedule = new byte[working.Horizon];
    private readonly byte[] secondSchedule = new byte[working.Horizon];

    public bool TakeBestPair(double ceiling)
    {
        var pair = neighbourhood.Cheapest();
        return pair.CostChange < ceiling && pair.TryApply(working);
    }

    public void BeginStep(long step)
    {
    }

    public bool TakeFromFirstSet()
    {
        var pair = pairMove == PairMove.All ? neighbourhood.Cheapest() : neighbourhood.CheapestWith(DrawChange());
        return pair.TryApply(working);
    }

    public bool TakeFromSecondSet()
    {
        if (!budget.TryCount(1))
            return false;
        var isFeasible = random.Next(3) switch
        {
            0 => DropAndRefill(),
            1 => RedrawCells(),
            _ => SwapSchedules(),
        };
        return isFeasible && working.HasChangedSinceCommit();
    }

    /// <summary>The move that uses knowledge of the problem.</summary>
    private bool DropAndRefill()
    {
        var cells = working.Plan.Cells;
        if (!cells.AsSpan().ContainsAnyExcept((byte)0))
            return false;
        var cell = random.Next(cells.Length);
        while (cells[cell] == 0)
            cell = random.Next(cells.Length);

        var (asset, year) = Math.DivRem(cell, working.Horizon);
        working.SetAction(asset, year, 0);
        return order.Refill(working, budget, exceptCell: cell);
    }

    /// <summary>The move that explores widely.</summary>
    private bool RedrawCells()
    {
        for (var count = 1 + random.Next(MostCellsRedrawn); count > 0; count--)
            working.Apply(DrawChange());
        return working.IsFeasible;
    }

    /// <summary>The move that keeps the plan's character.</summary>
    private bool SwapSchedules()
    {
        var first = random.Next(working.Plan.AssetCount);
        var second = random.Next(working.Plan.AssetCount);
        Translate(from: second, to: first, firstSchedule);
        Translate(from: first, to: second, secondSchedule);
        working.SetSchedule(first, firstSchedule);
        working.SetSchedule(second, secondSchedule);
        return working.IsFeasible;
    }

    /// <summary>An action that the receiving asset's type lacks becomes the last that it has.</summary>
    private void Translate(int from, int to, byte[] schedule)
    {
        var lastAction = (byte)(working.Problem.ActionsOf(to).Count - 1);
        var source = working.Plan.Schedule(from);
        for (var year = 0; year < schedule.Length; year++)
            schedule[year] = Math.Min(source[year], lastAction);
    }

    private CellChange DrawChange() =>
        CellChange.Draw(working.Problem, working.Plan, random.Next(working.Plan.Cells.Length), random);
}
