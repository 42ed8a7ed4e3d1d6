using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>Turns the Lagrangian plan, which may be over the limit, into feasible plans for the incumbent.</summary>
internal sealed class Rounding
{
    private const int Window = 128;
    private const int Attempts = 20;

    private readonly AssetGroup[] groups;
    private readonly Incumbent best;
    private readonly WorkingPlan working;
    private readonly LocalSearch search;

    public Rounding(Problem problem, AssetGroup[] groups, Plan lagrangianPlan, Incumbent best, Budget budget)
    {
        (this.groups, this.best) = (groups, best);
        working = new WorkingPlan(problem);
        working.SetPlan(lagrangianPlan);
        best.Offer(working);

        // A fixed seed, because the same input must give the same plan.
        search = new LocalSearch(working, Window, new Random(0), budget);
    }

    /// <summary>Searches among the assets that are nearest to preferring another schedule.</summary>
    public void SearchNear(Core core, Func<bool> isGoodEnough)
    {
        var undecided = core.Alternatives.Select(choice => choice.Group).Distinct().SelectMany(group => groups[group].Assets).Take(Window).ToArray();
        if (search.WindowsPerSweep > 1)
            search.Table.Focus(undecided);
        for (var attempt = 0; attempt < Attempts && !isGoodEnough(); attempt++)
        {
            var windowWasEnough = search.RepairWindow();
            OfferAndUndo();
            if (!windowWasEnough)
                return;
            search.DrawYearWeights();
        }
    }

    public void Take(Plan plan)
    {
        for (var asset = 0; asset < plan.AssetCount; asset++)
            working.SetSchedule(asset, plan.Schedule(asset));
        OfferAndUndo();
    }

    public void Take(Core core, long[] counts)
    {
        var switched = new int[groups.Length];
        foreach (var (choice, count) in core.Alternatives.Zip(counts))
        {
            for (var twin = 0; twin < count; twin++)
                working.SetSchedule(groups[choice.Group].Assets[switched[choice.Group]++], choice.Schedule);
        }

        OfferAndUndo();
    }

    private void OfferAndUndo()
    {
        if (working.IsFeasible || search.Repair())
            search.Descend();
        best.Offer(working);
        working.RollBack(0);
    }
}
