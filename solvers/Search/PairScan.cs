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
        {
            for (var change = table.FirstChangeOf(asset); change < table.FirstChangeOf(asset + 1); change++)
                ScanOwnPairs(change);
        }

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

    /// <summary>Pairs a change with each later one to the same asset, whose effect on failures it scales.</summary>
    private void ScanOwnPairs(int change)
    {
        var first = table.Changes[change];
        var room = working.Room;
        var multiplier = working.Problem.ActionsOf(first.Asset).Multiplier;
        var scale = multiplier[first.Action] / multiplier[working.Plan.Schedule(first.Asset)[first.Year]];
        var ceiling = best.CostChange - table.CostChange[change] + working.Noise;
        for (var later = change + 1; later < table.FirstChangeOf(first.Asset + 1); later++)
        {
            var year = table.Changes[later].Year;
            if (year == first.Year)
                continue;

            // No change can help a year before its own.
            if (table.FecChangeOf(change, year - 1) > room[year - 1])
                return;

            // After a multiplier of zero these are not numbers, and rule nothing out.
            var costChange = table.CostChange[later] + ((scale - 1) * table.CorrectiveChange[later]);
            var fecChange = table.FecChangeOf(change, year) + (scale * table.FecChangeOf(later, year));
            if (costChange > ceiling || fecChange > room[year])
                continue;
            Consider(CellPair.OnOneAsset(working, first, table.Changes[later]));
        }
    }

    private void ScanPartners(int change, int from)
    {
        var first = table.Changes[change];
        var firstCost = table.CostChange[change];
        for (var year = 0; year < roomLeft.Length; year++)
            roomLeft[year] = working.Room[year] - table.FecChangeOf(change, year);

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
