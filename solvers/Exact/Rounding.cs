using GridMaint.Solvers.Exact.Tree;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>Repairs and improves plans near the Lagrangian one, which may be over the limit, and offers them.</summary>
internal sealed class Rounding
{
    // A descent compares every two moves over every year, so longer horizons get fewer assets and attempts.
    private const int CellsInWindow = 640;
    private const int SmallestWindow = 24;
    private const int LargestWindow = 128;
    private const int YearsInAllAttempts = 40;
    private const int MostAttempts = 8;

    // The work of pricing a cell of the plan, and of comparing moves, whose years go several to a step.
    private const int StepsPerCell = 5;
    private const int MoveYearsPerStep = 2;

    private readonly ExactRun run;
    private readonly WorkingPlan working;
    private readonly LocalSearch search;
    private readonly int window;

    public Rounding(ExactRun run, Plan lagrangianPlan)
    {
        this.run = run;
        window = Math.Clamp(CellsInWindow / run.Problem.Horizon, SmallestWindow, LargestWindow);
        working = new WorkingPlan(run.Problem);
        working.SetPlan(lagrangianPlan);

        // A fixed seed, because the same input must give the same plan.
        search = new LocalSearch(working, window, new Random(0), run.Budget);
    }

    /// <summary>Repairs the Lagrangian plan in several ways, if a core's assets are enough for that.</summary>
    public void RepairLagrangianPlan(Core core)
    {
        FocusOn(core);
        var attempts = Math.Clamp(YearsInAllAttempts / working.Horizon, 1, MostAttempts);
        for (var attempt = 0; attempt < attempts && !run.IsOver; attempt++)
        {
            if (!Improve(search.RepairWindow))
                return;
        }
    }

    /// <summary>Repairs a plan with the best moves in the whole network.</summary>
    public void RepairAnywhere(Plan plan)
    {
        MoveTo(plan);
        Improve(search.Repair);
    }

    /// <summary>Repairs a plan if a core's assets are enough for that, which is quick on any network.</summary>
    public void RepairWithin(Core core, Plan plan)
    {
        FocusOn(core);
        MoveTo(plan);
        Improve(search.RepairWindow);
    }

    /// <summary>Moves the search to the assets that are nearest to preferring another schedule.</summary>
    private void FocusOn(Core core)
    {
        if (search.WindowsPerSweep == 1)
            return;
        var nearest = new List<int>();
        for (var choice = 0; choice < core.Choices.Length && nearest.Count < window; choice++)
        {
            var assets = core.GroupOf(choice).Assets;
            if (core.IsFirstOfGroup(choice))
                nearest.AddRange(assets.AsSpan(0, Math.Min(assets.Count, window - nearest.Count)));
        }

        search.Table.Focus(nearest.ToArray());
    }

    private void MoveTo(Plan plan)
    {
        for (var asset = 0; asset < plan.AssetCount; asset++)
            working.SetSchedule(asset, plan.Schedule(asset));
    }

    /// <summary>Repairs, descends and offers, then goes back to the Lagrangian plan. False if repair fails.</summary>
    private bool Improve(Func<bool> repair)
    {
        var movesBefore = run.Budget.Evaluations;
        var isRepaired = working.IsFeasible || repair();
        if (isRepaired)
        {
            search.Descend();
            run.Bounds.Offer(working.Plan);
        }

        working.RollBack(0);
        search.DrawYearWeights();
        var moves = run.Budget.Evaluations - movesBefore;
        run.Work.Count(moves * working.Horizon / MoveYearsPerStep);
        run.Work.Count(StepsPerCell * (long)working.Plan.Cells.Length);
        return isRepaired;
    }
}
