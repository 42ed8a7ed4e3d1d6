namespace GridMaint.Solvers.Search;

/// <summary>What each change of one cell would do to cost and to yearly FEC, by asset, year and action.</summary>
internal sealed class ChangeTable
{
    private readonly WorkingPlan working;
    private readonly Problem problem;
    private readonly int horizon;
    private readonly Plan priced;
    private readonly int[] firstChangeOf;
    private readonly double[] fecChanges;

    public ChangeTable(WorkingPlan working)
    {
        this.working = working;
        problem = working.Problem;
        horizon = problem.Horizon;
        firstChangeOf = new int[problem.AssetCount + 1];
        for (var asset = 0; asset < problem.AssetCount; asset++)
        {
            var otherActions = problem.ActionsOf(asset).Count - 1;
            firstChangeOf[asset + 1] = firstChangeOf[asset] + (horizon * otherActions);
            working.ChangedSincePriced.Add(asset);
        }

        Changes = new CellChange[firstChangeOf[^1]];
        CostChange = new double[Changes.Length];
        CorrectiveChange = new double[Changes.Length];
        fecChanges = new double[checked(Changes.Length * horizon)];
        Repriced = new AssetSet(problem.AssetCount);

        // No action has this number, so the first refresh prices every asset.
        priced = new Plan(problem.AssetCount, horizon);
        Array.Fill(priced.Cells, byte.MaxValue);
    }

    public CellChange[] Changes { get; }

    public double[] CostChange { get; }

    /// <summary>The part of each cost change that comes from failures.</summary>
    public double[] CorrectiveChange { get; }

    /// <summary>The assets that the last refresh found changed.</summary>
    public AssetSet Repriced { get; }

    /// <summary>The position of an asset's first change; its last stands just before the next asset's first.</summary>
    public int FirstChangeOf(int asset) => firstChangeOf[asset];

    public double FecChangeOf(int change, int year) => fecChanges[(change * horizon) + year];

    /// <summary>Brings the table up to date with the plan, unless time runs out first.</summary>
    public void Refresh(Budget budget)
    {
        Repriced.Clear();
        foreach (var asset in working.ChangedSincePriced.Members)
        {
            // Most changes were only tried, and have been undone.
            var schedule = working.Plan.Schedule(asset);
            if (schedule.SequenceEqual(priced.Schedule(asset)))
                continue;
            if (budget.IsOutOfTime)
                return;
            schedule.CopyTo(priced.Schedule(asset));
            Price(asset, schedule);
            Repriced.Add(asset);
        }

        working.ChangedSincePriced.Clear();
    }

    private void Price(int asset, ReadOnlySpan<byte> schedule)
    {
        var actions = problem.ActionsOf(asset);
        var multiplier = actions.Multiplier;
        var discount = problem.Discount;
        var initialFec = problem.Network.InitialFec[asset];
        var corrective = problem.Network.InitialCorrectiveCost[asset];
        var quantity = problem.Network.Quantity[asset];

        var change = firstChangeOf[asset];
        var growthBefore = 1.0;
        for (var year = 0; year < schedule.Length; year++)
        {
            var current = schedule[year];
            for (var other = 0; other < actions.Count - 1; other++, change++)
            {
                var action = CellChange.OtherAction(current, other);
                var fec = fecChanges.AsSpan(change * schedule.Length, schedule.Length);
                var extraGrowth = growthBefore * (multiplier[action] - multiplier[current]);
                var extraPreventive = discount[year] * quantity * (actions.Cost[action] - actions.Cost[current]);
                var extraCost = extraPreventive;

                // Eq. 3 carries a change of multiplier through all later years.
                for (var later = year; later < schedule.Length; later++)
                {
                    if (later > year)
                        extraGrowth *= multiplier[schedule[later]];
                    fec[later] = initialFec * extraGrowth;
                    extraCost += discount[later] * corrective * extraGrowth;
                }

                Changes[change] = new CellChange(asset, year, action);
                CostChange[change] = extraCost;
                CorrectiveChange[change] = extraCost - extraPreventive;
            }

            growthBefore *= multiplier[current];
        }
    }
}
