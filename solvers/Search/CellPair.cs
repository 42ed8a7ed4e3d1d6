namespace GridMaint.Solvers.Search;

/// <summary>A change of two cells and what it adds to the cost. A change of one cell names that cell twice.</summary>
internal readonly record struct CellPair(CellChange First, CellChange Second, double CostChange)
{
    public static CellPair None { get; } = new(default, default, double.PositiveInfinity);

    /// <summary>False, with the plan as it was, if there is no pair or rounding puts its plan over the limit.</summary>
    public bool TryApply(WorkingPlan working)
    {
        if (double.IsInfinity(CostChange))
            return false;
        var before = working.Checkpoint;
        working.Apply(First);
        if (Second != First)
            working.Apply(Second);
        if (working.IsFeasible)
            return true;
        working.RollBack(before);
        return false;
    }

    /// <summary>Prices changes to one asset, the earlier one first. None if they would break the limit.</summary>
    public static CellPair OnOneAsset(WorkingPlan working, CellChange first, CellChange second)
    {
        var problem = working.Problem;
        var actions = problem.ActionsOf(first.Asset);
        var multiplier = actions.Multiplier;
        var discount = problem.Discount;
        var initialFec = problem.Network.InitialFec[first.Asset];
        var schedule = working.Plan.Schedule(first.Asset);
        var room = working.Room;

        var growth = 1.0;
        for (var year = 0; year < first.Year; year++)
            growth *= multiplier[schedule[year]];

        var newGrowth = growth;
        var extraActionCost = 0.0;
        var extraGrowth = 0.0;
        for (var year = first.Year; year < schedule.Length; year++)
        {
            var current = schedule[year];
            var action = year == first.Year ? first.Action : year == second.Year ? second.Action : current;
            growth *= multiplier[current];
            newGrowth *= multiplier[action];
            if (initialFec * (newGrowth - growth) > room[year])
                return None;
            extraActionCost += discount[year] * (actions.Cost[action] - actions.Cost[current]);
            extraGrowth += discount[year] * (newGrowth - growth);
        }

        var preventive = problem.Network.Quantity[first.Asset] * extraActionCost;
        var corrective = problem.Network.InitialCorrectiveCost[first.Asset] * extraGrowth;
        return new CellPair(first, second, preventive + corrective);
    }
}
