using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>Repairs and improves plans near the Lagrangian one, which may be over the limit, and offers them.</summary>
internal sealed class Rounding
{
    private const int Window = 128;
    private const int Attempts = 8;
    private const int StepsPerMove = 2;
    private const int StepsPerCell = 5;

    private readonly ExactRun run;
    private readonly WorkingPlan working;
    private readonly LocalSearch search;

    public Rounding(ExactRun run, Plan lagrangianPlan)
    {
        this.run = run;
        working = new WorkingPlan(run.Problem);
        working.SetPlan(lagrangianPlan);

        // A fixed seed, because the same input must give the same plan.
        search = new LocalSearch(working, Window, new Random(0), run.Budget);
    }

    /// <summary>Moves the search to the assets that are nearest to preferring another schedule.</summary>
    public void FocusOn(Core core)
    {
        if (search.WindowsPerSweep == 1)
            return;
        var undecided = new List<int>();
        for (var choice = 0; choice < core.Choices.Length; choice++)
        {
            var assets = core.GroupOf(choice).Assets;
            if (core.IsFirstOfGroup(choice))
                undecided.AddRange(assets.AsSpan(0, Math.Min(assets.Count, Window - undecided.Count)));
        }

        search.Table.Focus(undecided.ToArray());
    }

    /// <summary>Repairs the Lagrangian plan in several ways, while the assets in focus are enough for that.</summary>
    public void RepairLagrangianPlan()
    {
        var wasFocusEnough = true;
        for (var attempt = 0; attempt < Attempts && wasFocusEnough && !run.IsOver; attempt++)
        {
            wasFocusEnough = search.RepairWindow();
            OfferAndUndo();
            search.DrawYearWeights();
        }
    }

    public void Take(Plan plan)
    {
        for (var asset = 0; asset < plan.AssetCount; asset++)
            working.SetSchedule(asset, plan.Schedule(asset));
        OfferAndUndo();
    }

    private void OfferAndUndo()
    {
        var movesBefore = run.Budget.Evaluations;
        if (working.IsFeasible || search.Repair())
            search.Descend();
        run.Standing.Offer(working.Plan);
        working.RollBack(0);
        run.Effort.Count(StepsPerMove * (run.Budget.Evaluations - movesBefore));
        run.Effort.Count(StepsPerCell * (long)working.Plan.Cells.Length);
    }
}
