using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>The local searches that make the plain AGH a hybrid. Both keep a feasible plan feasible.</summary>
internal sealed class PlainImprovement(WorkingPlan working, Random random, Budget budget)
{
    private readonly Neighbourhood neighbourhood = new(working, budget);
    private readonly int[] untried = new int[working.Plan.Cells.Length];

    /// <summary>Drops each action, in random order, if that saves money and keeps the limit.</summary>
    public void DropUnneeded()
    {
        for (var left = ListMaintainedCells(); left > 0 && budget.TryCount(1); left--)
        {
            var pick = random.Next(left);
            var (asset, year) = Math.DivRem(untried[pick], working.Horizon);
            untried[pick] = untried[left - 1];

            var drop = new CellChange(asset, year, Action: 0);
            TakeIfCheaper(CellPair.OnOneAsset(working, drop, drop));
        }
    }

    /// <summary>Takes the best change of one or two cells until none saves anything.</summary>
    public void DescendByPairs()
    {
        for (var hasSaved = true; hasSaved;)
            hasSaved = TakeIfCheaper(neighbourhood.Cheapest());
    }

    private bool TakeIfCheaper(CellPair pair)
    {
        if (pair.CostChange >= -working.Noise)
            return false;
        working.Commit();
        return pair.TryApply(working);
    }

    private int ListMaintainedCells()
    {
        // Without a branch, which the processor could not predict.
        var cells = working.Plan.Cells;
        var count = 0;
        for (var cell = 0; cell < cells.Length; cell++)
        {
            untried[count] = cell;
            count += cells[cell] == 0 ? 0 : 1;
        }

        return count;
    }
}
