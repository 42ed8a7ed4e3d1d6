using GridMaint.Solvers.Exact.Linear;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Tries prices on all groups, and keeps those that prove the highest bound. Groups are split into a few blocks,
/// and each trial leaves its totals by block for the method that suggests the next prices.
/// </summary>
internal sealed class LagrangianFunction
{
    private const int MostBlocks = 64;
    private const double MostSteps = 2e10;

    private readonly ExactRun run;
    private readonly Problem problem;
    private readonly AssetGroup[] groups;
    private readonly double[] blockUse;
    private Plan plan;
    private double steps;
    private bool hasTried;

    public LagrangianFunction(ExactRun run, AssetGroup[] groups)
    {
        this.run = run;
        this.groups = groups;
        problem = run.Problem;
        BlockCost = new double[Math.Clamp(groups.Length, 1, MostBlocks)];
        blockUse = new double[BlockCount * Horizon];
        Overuse = new double[Horizon];
        plan = new Plan(problem.AssetCount, Horizon);

        // Costs are never negative, so 0 is a bound even if time ends before the first trial does.
        Best = new LagrangianBound(groups, 0, new double[Horizon], new Plan(problem.AssetCount, Horizon));
    }

    public int Horizon => problem.Horizon;

    public int BlockCount => BlockCost.Length;

    public LagrangianBound Best { get; private set; }

    /// <summary>Whether there is time and work left for another trial.</summary>
    public bool CanGoOn => steps < MostSteps && !run.Budget.IsSpent;

    /// <summary>The bound that the last trial proved.</summary>
    public double Value { get; private set; }

    /// <summary>The cost of each block in the last trial's plan.</summary>
    public double[] BlockCost { get; }

    /// <summary>How far that plan is over each year's headroom, as a share of it: the bound's gradient.</summary>
    public double[] Overuse { get; }

    public bool KeepsLimits => Array.TrueForAll(Overuse, share => share <= 0);

    /// <summary>The shares of each year's headroom that a block uses in the last trial's plan.</summary>
    public Span<double> BlockUse(int block) => blockUse.AsSpan(block * Horizon, Horizon);

    /// <summary>Each block's cost in the most reliable plan, which uses no headroom.</summary>
    public double[] MostReliableCosts()
    {
        var costs = new double[BlockCount];
        var schedule = new byte[Horizon];
        var unusedFec = new double[Horizon];
        for (var index = 0; index < groups.Length; index++)
        {
            var group = groups[index];
            Array.Fill(schedule, group.Lattice.Actions.MostReliable);
            costs[index % BlockCount] += group.Assets.Count * problem.PriceSchedule(group.First, schedule, unusedFec);
        }

        return costs;
    }

    /// <summary>False if the trial could not be finished.</summary>
    public bool Try(ReadOnlySpan<double> prices)
    {
        Array.Clear(BlockCost);
        Array.Clear(blockUse);
        if (!CanGoOn || !run.Pricer.PriceEach(groups, prices, run.Budget, TakeBest))
            return false;

        run.CountPricing();
        steps += run.Pricer.StepsForAllGroups;
        var cost = AddUpBlocks();
        Value = cost + Vectors.Dot(prices, Overuse);

        // Some trial plans are feasible, and are far better than nothing if time ends here.
        if (KeepsLimits && cost < run.Bounds.Cost)
            run.Bounds.Offer(plan);
        var isWholeProblem = groups == run.Groups;
        if (isWholeProblem)
            run.Bounds.Raise(Value);
        if (Value >= Best.Value || !hasTried)
            KeepAsBest(prices);
        hasTried = true;
        return true;
    }

    private void TakeBest(int index, int lane)
    {
        var group = groups[index];
        var block = index % BlockCount;
        var schedule = plan.Schedule(group.First);
        BlockCost[block] += run.Pricer.TakeBest(lane, group.Assets.Count, schedule, BlockUse(block));
        foreach (var asset in group.Assets.AsSpan(1))
            schedule.CopyTo(plan.Schedule(asset));
    }

    private double AddUpBlocks()
    {
        var cost = 0.0;
        Array.Fill(Overuse, -1);
        for (var block = 0; block < BlockCount; block++)
        {
            cost += BlockCost[block];
            for (var year = 0; year < Horizon; year++)
                Overuse[year] += BlockUse(block)[year];
        }

        return cost;
    }

    private void KeepAsBest(ReadOnlySpan<double> prices)
    {
        var spare = Best.Plan;
        Best = new LagrangianBound(groups, Value, prices.ToArray(), plan);
        plan = spare;
    }
}
