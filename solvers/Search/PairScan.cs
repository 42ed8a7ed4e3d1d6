namespace GridMaint.Solvers.Search;

/// <summary>
/// Finds the cheapest feasible plan of another cost that differs in one or two cells. Of equal plans it takes one cell
/// before two, and two cells of one asset before cells of two assets.
/// </summary>
internal sealed class PairScan
{
    private readonly WorkingPlan working;
    private readonly Budget budget;
    private readonly ChangeTable table;
    private readonly ChangesByCost byCost;
    private readonly double[] roomLeft;
    private CellPair best;

    public PairScan(WorkingPlan working, Budget budget)
    {
        this.working = working;
        this.budget = budget;
        table = new ChangeTable(working);
        byCost = new ChangesByCost(table, working.Horizon);
        roomLeft = new double[working.Horizon];
    }

    /// <summary>Call it before a scan. Says whether the plan has changed since the last call.</summary>
    public bool Refresh()
    {
        table.Refresh(budget);
        var hasChanged = table.Repriced.Members.Length > 0;
        if (hasChanged && !budget.IsOutOfTime)
            byCost.Refresh(budget);
        return hasChanged;
    }

    /// <summary>Over all pairs, or as many as there is time for.</summary>
    public CellPair Cheapest()
    {
        best = CellPair.None;
        if (budget.IsOutOfTime)
            return best;
        ScanSingles();
        for (var asset = 0; asset < working.Plan.AssetCount && !budget.IsOutOfTime; asset++)
            ScanOwnPairs(asset);

        // Each pair is met from its cheaper change, so none is left once twice that change is too dear.
        var entries = byCost.Entries;
        for (var rank = 0; rank < entries.Length && 2 * entries[rank].Cost < best.CostChange; rank++)
        {
            if (budget.IsOutOfTime)
                break;
            ScanPartners(entries[rank].Change, from: rank + 1);
        }

        return best;
    }

    /// <summary>Over the plans that make this change, alone or with one more.</summary>
    public CellPair CheapestWith(CellChange change)
    {
        best = CellPair.None;
        if (budget.IsOutOfTime)
            return best;
        Consider(CellPair.OnOneAsset(working, change, change));
        var own = table.Changes.AsSpan(table.FirstChangeOf(change.Asset)..table.FirstChangeOf(change.Asset + 1));
        foreach (var other in own)
        {
            if (other.Year < change.Year)
                Consider(CellPair.OnOneAsset(working, other, change));
            else if (other.Year > change.Year)
                Consider(CellPair.OnOneAsset(working, change, other));
        }

        ScanPartners(table.FirstChangeOf(change.Asset) + own.IndexOf(change), from: 0);
        return best;
    }

    private void ScanSingles()
    {
        for (var from = 0; best == CellPair.None;)
        {
            var rank = byCost.FirstThatFits(working.Room, from, double.MaxValue);
            if (rank < 0)
                return;
            var entry = byCost.Entries[rank];
            Consider(new CellPair(table.Changes[entry.Change], table.Changes[entry.Change], entry.Cost));
            from = rank + 1;
        }
    }

    /// <summary>An asset's multipliers compound, so two changes to it are not the sum of each.</summary>
    private void ScanOwnPairs(int asset)
    {
        var changes = table.Changes;
        var costs = table.CostChange;
        var end = table.FirstChangeOf(asset + 1);
        for (var first = table.FirstChangeOf(asset); first < end; first++)
        {
            // A later change cannot help the year of the first.
            var year = changes[first].Year;
            var fecChange = table.FecChange(first)[year];
            if (fecChange > working.Room[year])
                continue;
            for (var second = first + 1; second < end; second++)
            {
                var secondYear = changes[second].Year;
                if (secondYear == year)
                    continue;

                // Two changes in the same direction cost at least their sum.
                var isSameDirection = fecChange * table.FecChange(second)[secondYear] > 0;
                if (!isSameDirection || costs[first] + costs[second] < best.CostChange + working.Noise)
                    Consider(CellPair.OnOneAsset(working, changes[first], changes[second]));
            }
        }
    }

    private void ScanPartners(int change, int from)
    {
        var first = table.Changes[change];
        var firstCost = table.CostChange[change];
        var fecChange = table.FecChange(change);
        for (var year = 0; year < roomLeft.Length; year++)
            roomLeft[year] = working.Room[year] - fecChange[year];

        // The noise keeps rounding in this subtraction from hiding a partner.
        var ceiling = best.CostChange - firstCost + working.Noise;
        var rank = byCost.FirstThatFits(roomLeft, from, ceiling);
        for (; rank >= 0; rank = byCost.FirstThatFits(roomLeft, rank + 1, ceiling))
        {
            var partner = byCost.Entries[rank];
            var costChange = firstCost + partner.Cost;
            if (partner.Asset == first.Asset || !working.IsAnotherCost(costChange))
                continue;
            Consider(new CellPair(first, table.Changes[partner.Change], costChange));
            return;
        }
    }

    private void Consider(CellPair pair)
    {
        if (pair.CostChange < best.CostChange && working.IsAnotherCost(pair.CostChange))
            best = pair;
    }
}
