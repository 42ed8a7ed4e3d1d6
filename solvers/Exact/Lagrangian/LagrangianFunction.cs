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
    private const double MostWork = 20;
    private const int StepsPerRow = 12;

    private readonly ExactRun run;
    private readonly Problem problem;
    private readonly AssetGroup[] groups;
    private readonly Cut[] cuts;
    private readonly double[] blockUse;
    private readonly double[] assetUse;
    private readonly double lastWork;
    private Plan plan;
    private Plan lastPlan;
    private bool hasTried;

    public LagrangianFunction(ExactRun run, AssetGroup[] groups, Cut[] cuts)
    {
        this.run = run;
        this.groups = groups;
        this.cuts = cuts;
        lastWork = run.Work.Units + MostWork;
        problem = run.Problem;
        BlockCost = new double[Math.Clamp(groups.Length, 1, MostBlocks)];
        blockUse = new double[BlockCount * RowCount];
        assetUse = new double[RowCount];
        Overuse = new double[RowCount];
        plan = new Plan(problem.AssetCount, problem.Horizon);

        // Costs are never negative, so 0 is a bound even if time ends before the first trial does.
        Best = new LagrangianBound(groups, cuts, 0, new double[RowCount], plan.Copy());
        lastPlan = Best.Plan;
    }

    public AssetGroup[] Groups => groups;

    /// <summary>There is a row, and a price, for each year and then for each cut.</summary>
    public int RowCount => problem.Horizon + cuts.Length;

    public int BlockCount => BlockCost.Length;

    public LagrangianBound Best { get; private set; }

    /// <summary>Whether there is time and work left for another trial.</summary>
    public bool CanGoOn => run.Work.Units < lastWork && !run.Budget.IsSpent;

    /// <summary>The bound that the last trial proved.</summary>
    public double Value { get; private set; }

    /// <summary>The cost of each block in the last trial's plan.</summary>
    public double[] BlockCost { get; }

    /// <summary>How far that plan is over each row's room, as a share of it: the bound's gradient.</summary>
    public double[] Overuse { get; }

    public bool KeepsLimits => Array.TrueForAll(Overuse, share => share <= 0);

    /// <summary>The shares of each row's room that a block uses in the last trial's plan.</summary>
    public Span<double> BlockUse(int block) => blockUse.AsSpan(block * RowCount, RowCount);

    /// <summary>A block's part of the last trial's plan.</summary>
    public BlockPlan LastPlanOf(int block) =>
        new(SchedulesOf(block, lastPlan), BlockCost[block], BlockUse(block).ToArray());

    /// <summary>What a plan gives the first asset of each of a block's groups.</summary>
    public byte[] SchedulesOf(int block, Plan source)
    {
        var groupCount = (groups.Length - block + BlockCount - 1) / BlockCount;
        var schedules = new byte[groupCount * problem.Horizon];
        for (var place = 0; place < groupCount; place++)
            source.Schedule(groups[block + (place * BlockCount)].First).CopyTo(ScheduleAt(schedules, place));
        return schedules;
    }

    /// <summary>Null if one of the block's groups may not take its schedule.</summary>
    public BlockPlan? Measure(int block, byte[] schedules)
    {
        var cost = 0.0;
        var use = new double[RowCount];
        for (var index = block; index < groups.Length; index += BlockCount)
        {
            var schedule = ScheduleAt(schedules, index / BlockCount);
            if (!groups[index].Allows(schedule))
                return null;
            cost += groups[index].Assets.Count * run.Headroom.Measure(groups[index], schedule, cuts, assetUse);
            AddUse(groups[index], use);
            run.Work.Count(StepsPerRow * RowCount);
        }

        return new BlockPlan(schedules, cost, use);
    }

    /// <summary>False if the trial could not be finished.</summary>
    public bool Try(ReadOnlySpan<double> prices)
    {
        Array.Clear(BlockCost);
        Array.Clear(blockUse);
        if (!CanGoOn || !run.Pricer.PriceEach(groups, cuts, prices, run.Budget, TakeBest))
            return false;

        lastPlan = plan;
        var cost = AddUpBlocks();
        Value = cost + Vectors.Dot(prices, Overuse) - Vectors.RoundingError(prices, Overuse);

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

    private Span<byte> ScheduleAt(byte[] schedules, int place) =>
        schedules.AsSpan(place * problem.Horizon, problem.Horizon);

    private void TakeBest(int index, int lane)
    {
        var group = groups[index];
        var block = index % BlockCount;
        var schedule = plan.Schedule(group.First);
        BlockCost[block] += group.Assets.Count * run.Pricer.TakeBest(lane, schedule, assetUse);
        Cut.WriteUse(cuts, group.First, assetUse);
        AddUse(group, BlockUse(block));
        foreach (var asset in group.Assets.AsSpan(1))
            schedule.CopyTo(plan.Schedule(asset));
    }

    private void AddUse(AssetGroup group, Span<double> total)
    {
        double assets = group.Assets.Count;
        for (var row = 0; row < total.Length; row++)
            total[row] += assets * assetUse[row];
    }

    private double AddUpBlocks()
    {
        var cost = 0.0;
        Array.Fill(Overuse, -1);
        for (var block = 0; block < BlockCount; block++)
        {
            cost += BlockCost[block];
            var use = BlockUse(block);
            for (var row = 0; row < use.Length; row++)
                Overuse[row] += use[row];
        }

        return cost;
    }

    private void KeepAsBest(ReadOnlySpan<double> prices)
    {
        var spare = Best.Plan;
        Best = new LagrangianBound(groups, cuts, Value, prices.ToArray(), plan);
        plan = spare;
    }
}
