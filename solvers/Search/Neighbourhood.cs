namespace GridMaint.Solvers.Search;

/// <summary>
/// The plans that differ from the working plan in one or two cells. A search of them counts each as an evaluation,
/// however many the scan rules out unpriced, and does not begin unless the budget covers them all.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly WorkingPlan working;
    private readonly Budget budget;
    private readonly long singleChanges;
    private readonly long plans;

    // Its tables are large, so it is built only when a search can be afforded.
    private PairScan? scan;
    private CellPair? cheapest;

    public Neighbourhood(WorkingPlan working, Budget budget)
    {
        this.working = working;
        this.budget = budget;
        var pairsInOneCell = 0L;
        for (var asset = 0; asset < working.Plan.AssetCount; asset++)
        {
            singleChanges += (long)working.Horizon * OtherActions(asset);
            pairsInOneCell += working.Horizon * Pairs(OtherActions(asset));
        }

        plans = singleChanges + Pairs(singleChanges) - pairsInOneCell;
    }

    /// <summary>The cheapest feasible one of another cost. Asked again of the same plan, it counts one.</summary>
    public CellPair Cheapest()
    {
        Refresh();
        if (!budget.TryCount(cheapest is null ? plans : 1))
            return CellPair.None;
        cheapest ??= Scan().Cheapest();
        return cheapest.Value;
    }

    /// <summary>The same, among those that make a given change.</summary>
    public CellPair CheapestWith(CellChange change)
    {
        Refresh();
        var others = OtherActions(change.Asset);
        var partners = singleChanges - others;
        return others > 0 && budget.TryCount(1 + partners) ? Scan().CheapestWith(change) : CellPair.None;
    }

    // Capped far above any budget, so that it cannot overflow.
    private static long Pairs(long items) => items > int.MaxValue ? long.MaxValue / 2 : items * (items - 1) / 2;

    private int OtherActions(int asset) => working.Problem.ActionsOf(asset).Count - 1;

    private void Refresh()
    {
        if (scan?.Refresh() == true)
            cheapest = null;
    }

    private PairScan Scan()
    {
        if (scan is null)
        {
            scan = new PairScan(working, budget);
            scan.Refresh();
        }

        return scan;
    }
}
